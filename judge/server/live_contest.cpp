#include "judge/server/live_contest.hpp"

#include <algorithm>
#include <utility>

namespace leaf {
namespace {

void improve_records(const Task& task, Records& records, const Records& own) {
  for (std::size_t test = 0; test < own.size(); ++test) {
    if (task.beats(own[test], records[test])) {
      records[test] = own[test];
    }
  }
}

std::shared_ptr<const Dossier> empty_dossier(const Contest& contest, const std::string& entrant) {
  return std::make_shared<const Dossier>(contest, entrant, std::vector<KeptFolder>());
}

}  // namespace

bool judge_alike(const Contest& a, const Contest& b) {
  const auto rules = [](const Settings& each) {
    return std::tuple(each.max_file_size, each.max_unpacked_size);
  };
  return &a == &b || (rules(a.settings) == rules(b.settings) &&
                      std::ranges::equal(a.tests, b.tests, [&](const Test& one, const Test& other) {
                        return one.id == other.id && a.task().judges_alike(one, other);
                      }));
}

OwnView Snapshot::view_of(const std::string& id) const {
  const std::string entrant = contest->roster.entrant_of(id);
  const auto found = std::ranges::lower_bound(dossiers, entrant, {}, &Dossier::id);
  const bool is_present = found != dossiers.end() && (*found)->id() == entrant;
  return {contest, records, is_present ? *found : empty_dossier(*contest, entrant)};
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
  OwnView view{contest_, records_, found == dossiers_.end() ? nullptr : found->second};
  lock.unlock();
  if (!view.dossier) {
    view.dossier = empty_dossier(*view.contest, entrant);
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

bool LiveContest::replace(OwnView& view, const EntrantFolder& folder,
                          std::shared_ptr<const KeptAttempts> attempts) {
  const std::shared_ptr<const Dossier> before = view.dossier;
  std::vector<KeptFolder> folders = before->folders();
  std::erase(folders, folder);
  if (attempts) {
    folders.push_back({folder, std::move(attempts)});
  }
  const Dossiers regrouped = dossiers_of(*view.contest, std::move(folders));
  const std::shared_ptr<const Dossier> after =
      regrouped.empty() ? empty_dossier(*view.contest, before->id()) : regrouped.at(before->id());
  const std::scoped_lock lock(mutex_);
  const auto found = dossiers_.find(before->id());
  if (view.contest != contest_ ||
      (found == dossiers_.end() ? !before->folders().empty() : found->second != before)) {
    return false;
  }
  if (regrouped.empty()) {
    dossiers_.erase(after->id());
  } else {
    dossiers_[after->id()] = after;
  }
  Records own_best = after->records();
  improve_records(contest_->task(), own_best, before->records());
  // Only if one of their answers has got worse can another entrant's become the best.
  if (own_best == after->records()) {
    improve_records(contest_->task(), records_, own_best);
  } else {
    count_records();
  }
  snapshot_ = nullptr;
  view = {contest_, records_, after};
  return true;
}

void LiveContest::reset(std::shared_ptr<const Contest> contest, std::vector<KeptFolder> folders) {
  Dossiers dossiers = dossiers_of(*contest, std::move(folders));
  const std::scoped_lock lock(mutex_);
  contest_.swap(contest);
  dossiers_.swap(dossiers);
  count_records();
}

// This alone works under the lock, so that no upload is lost meanwhile. It is rare, and all in
// memory.
void LiveContest::change_settings(std::shared_ptr<const Contest> contest) {
  const std::scoped_lock lock(mutex_);
  std::vector<KeptFolder> folders;
  for (const auto& [id, dossier] : dossiers_) {
    folders.insert(folders.end(), dossier->folders().begin(), dossier->folders().end());
  }
  Dossiers dossiers = dossiers_of(*contest, std::move(folders));
  contest_.swap(contest);
  dossiers_.swap(dossiers);
  count_records();
}

LiveContest::Dossiers LiveContest::dossiers_of(const Contest& contest,
                                               std::vector<KeptFolder> folders) {
  Dossiers dossiers;
  for (auto& [id, own] : group_by_entrant(std::move(folders), contest.roster)) {
    dossiers[id] = std::make_shared<const Dossier>(contest, id, std::move(own));
  }
  return dossiers;
}

void LiveContest::count_records() {
  records_.assign(contest_->tests.size(), std::nullopt);
  for (const auto& [id, dossier] : dossiers_) {
    improve_records(contest_->task(), records_, dossier->records());
  }
  snapshot_ = nullptr;
}

}  // namespace leaf
