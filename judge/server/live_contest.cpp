#include "judge/server/live_contest.hpp"

#include <algorithm>
#include <utility>

namespace leaf {
namespace {

void lower_records(Records& records, const Records& own) {
  for (std::size_t test = 0; test < own.size(); ++test) {
    if (own[test] && (!records[test] || own[test] < records[test])) {
      records[test] = own[test];
    }
  }
}

}  // namespace

bool judge_alike(const Contest& a, const Contest& b) {
  const auto rules = [](const Settings& each) {
    return std::tuple(each.limits.yard_size, each.limits.max_file_size, each.max_unpacked_size);
  };
  return &a == &b || (rules(a.settings) == rules(b.settings) &&
                      std::ranges::equal(a.tests, b.tests, [](const Test& one, const Test& other) {
                        return one.id == other.id && one.yard.piles() == other.yard.piles();
                      }));
}

Standings Snapshot::standings(std::optional<Time> until,
                              const std::function<History(const std::string&)>& history_of) const {
  std::vector<Entrant> all;
  for (const auto& dossier : dossiers) {
    if (!until || dossier->attempts().empty() || dossier->attempts().front()->time <= until) {
      all.push_back(dossier->entrant(*contest, history_of(dossier->id()), until));
    }
  }
  return rank_entrants(*contest, std::move(all));
}

std::shared_ptr<const Contest> LiveContest::contest() {
  const std::scoped_lock lock(mutex_);
  return contest_;
}

OwnView LiveContest::view_of(const std::string& id) {
  std::unique_lock lock(mutex_);
  const std::string entrant = contest_->roster.entrant_of(id);
  const auto found = dossiers_.find(entrant);
  OwnView view{contest_, records_, found == dossiers_.end() ? nullptr : found->second,
               found != dossiers_.end()};
  lock.unlock();
  if (!view.dossier) {
    view.dossier = std::make_shared<const Dossier>(*view.contest, entrant, KeptAttempts());
  }
  return view;
}

std::shared_ptr<const Snapshot> LiveContest::snapshot() {
  const std::scoped_lock lock(mutex_);
  if (!snapshot_) {
    Snapshot snapshot{contest_, records_, {}};
    for (const auto& [id, dossier] : dossiers_) {
      snapshot.dossiers.push_back(dossier);
    }
    snapshot_ = std::make_shared<const Snapshot>(std::move(snapshot));
  }
  return snapshot_;
}

bool LiveContest::replace(OwnView& view, KeptAttempts attempts, bool is_present) {
  const std::shared_ptr<const Dossier> before = view.dossier;
  const auto after =
      std::make_shared<const Dossier>(*view.contest, before->id(), std::move(attempts));
  const std::scoped_lock lock(mutex_);
  const auto found = dossiers_.find(before->id());
  if (view.contest != contest_ ||
      (found == dossiers_.end() ? view.is_present : found->second != before)) {
    return false;
  }
  if (!is_present) {
    dossiers_.erase(after->id());
  } else {
    dossiers_[after->id()] = after;
  }
  Records own_best = after->records();
  lower_records(own_best, before->records());
  // Only if one of their answers has got worse can another entrant's become the best.
  if (own_best == after->records()) {
    lower_records(records_, own_best);
  } else {
    count_records();
  }
  snapshot_ = nullptr;
  view = {contest_, records_, after, is_present};
  return true;
}

void LiveContest::reset(std::shared_ptr<const Contest> contest, Dossiers dossiers) {
  const std::scoped_lock lock(mutex_);
  contest_.swap(contest);
  dossiers_.swap(dossiers);
  count_records();
}

// This alone works under the lock, so that no upload is lost meanwhile. It is rare, and all in
// memory.
void LiveContest::change_settings(std::shared_ptr<const Contest> contest) {
  const std::scoped_lock lock(mutex_);
  std::map<std::string, KeptAttempts> attempts;
  for (const auto& [id, dossier] : dossiers_) {
    if (dossier->attempts().empty()) {
      attempts.try_emplace(contest->roster.entrant_of(id));
    }
    for (const auto& attempt : dossier->attempts()) {
      const std::string folder =
          attempt->time ? attempt->folder.parent_path().filename().string() : id;
      attempts[contest->roster.entrant_of(folder)].push_back(attempt);
    }
  }
  Dossiers dossiers;
  for (auto& [id, own] : attempts) {
    dossiers[id] = std::make_shared<const Dossier>(*contest, id, std::move(own));
  }
  contest_.swap(contest);
  dossiers_.swap(dossiers);
  count_records();
}

void LiveContest::count_records() {
  records_.assign(contest_->tests.size(), std::nullopt);
  for (const auto& [id, dossier] : dossiers_) {
    lower_records(records_, dossier->records());
  }
  snapshot_ = nullptr;
}

}  // namespace leaf
