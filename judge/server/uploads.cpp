#include "judge/server/uploads.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "judge/contest/safe_names.hpp"
#include "judge/contest/schedule.hpp"
#include "judge/formats/json.hpp"
#include "judge/formats/translations.hpp"
#include "judge/intake/attempt_draft.hpp"
#include "judge/rules/explanation.hpp"
#include "judge/rules/score_curve.hpp"
#include "judge/submissions/file_names.hpp"
#include "judge/submissions/file_roles.hpp"
#include "judge/system/text.hpp"

namespace leaf {
namespace {

void require_on_time(const Contest& contest, const std::string& id, Time now) {
  require_open(contest.settings, now);
  if (const auto closes = deadline_of(contest.settings, contest.roster, id);
      closes && now > *closes) {
    throw Refusal(403, Text::closed, {{"time", readable_time(*closes)}});
  }
}

// Such a name settles it; any other needs the file's first bytes.
bool is_plainly_an_answer(const Contest& contest, const std::string& name) {
  const std::vector<int> ids = test_ids_of(contest);
  const std::optional<TestName> named = test_named_by(name, ids);
  return !is_clutter(name) && (archive_stem(name) || (named && named->is_exact &&
                                                      std::ranges::count(ids, named->test) > 0));
}

void check_content(const Contest& contest, const std::string& name, std::string_view head) {
  MemorySource source(head);
  PeekedSource content(source);
  if (is_clutter(name) || (!is_archive(name, head) &&
                           !role_of(name, EntryType::file, content, test_ids_of(contest)).test)) {
    throw Refusal(422, Text::unknown_name,
                  {{"name", printable(name)}, {"example", output_name(contest.tests.front().id)}});
  }
}

Json verdict_json(const Answer& answer, const TestStanding& test, const Settings& settings) {
  const Judgement& judgement = answer.judgement;
  const Explanation explanation = explain(judgement, settings.language);
  const Points points = judgement.is_valid()
                            ? score(judgement.moves, test.best.value_or(judgement.moves),
                                    test.points, settings.decimals)
                            : Points();
  return {{"id", test.id},
          {"file", printable(answer.place.for_entrant())},
          {"verdict", to_string(judgement.verdict())},
          {"moves", judgement.is_valid() ? Json(judgement.moves) : Json()},
          {"points", json_number(points)},
          {"final", test.is_final || !judgement.is_valid()},
          {"line", judgement.finding.line == 0 ? Json() : Json(judgement.finding.line)},
          {"message", explanation.message},
          {"hints", explanation.hints}};
}

Json receipt_json(const Snapshot& snapshot, const std::string& entrant,
                  const std::string& attempt_name) {
  const Settings& settings = snapshot.contest->settings;
  const Standings standings = snapshot.standings_for(entrant);
  const Standing& row = *standings.find(entrant);
  Json receipt = {{"attempt", attempt_name},
                  {"tests", Json::array()},
                  {"notices", Json::array()},
                  {"total", json_number(row.total)}};
  for (const Attempt& attempt : row.entrant.attempts) {
    if (attempt.name != attempt_name) {
      continue;
    }
    for (std::size_t test = 0; test < attempt.answers.size(); ++test) {
      if (!attempt.answers[test].is_missing()) {
        receipt["tests"].push_back(
            verdict_json(attempt.answers[test], standings.tests[test], settings));
      }
    }
    for (const Notice& notice : attempt.notices) {
      receipt["notices"].push_back({{"file", printable(notice.place.for_entrant())},
                                    {"message", describe(notice, settings.language)}});
    }
  }
  return receipt;
}

}  // namespace

class Upload final : public BodyReceiver {
 public:
  Upload(Uploads& uploads, std::shared_ptr<const Contest> contest, Sender sender, std::string name,
         std::uint64_t length)
      : uploads_(uploads),
        contest_(std::move(contest)),
        sender_(std::move(sender)),
        id_(sender_()),
        entrant_(contest_->roster.entrant_of(id_)),
        name_(std::move(name)),
        length_(length) {}
  Upload(const Upload&) = delete;
  Upload& operator=(const Upload&) = delete;
  ~Upload() override { uploads_.release(entrant_, reserved_); }

  void start() {
    uploads_.count_towards_rate(entrant_);
    make_room_for(std::max(length_, received_));
    draft_.emplace(contest_->folder).start_file(name_);
    draft_->append(std::exchange(head_, {}));
  }

  void receive(std::string_view bytes) override {
    sender_();
    received_ += bytes.size();
    if (draft_) {
      make_room_for(received_);
      draft_->append(bytes);
    } else if ((head_ += bytes).size() >= PeekedSource::head_size) {
      start_if_wanted();
    }
  }

  // An attempt is dated by its last byte, so an upload cannot be begun in time and finished later.
  Response finish() override {
    if (!draft_) {
      start_if_wanted();
    }
    const Time now = current_time();
    require_on_time(*uploads_.live_.contest(), sender_(), now);
    const std::string attempt = draft_->commit(id_, now);
    uploads_.log_(fmt::format("{}/{}: {}, {} bytes", id_, attempt, name_, received_));
    return {200, "application/json",
            json_text(receipt_json(*uploads_.live_.refresh(entrant_), entrant_, attempt))};
  }

 private:
  void start_if_wanted() {
    check_content(*contest_, name_, std::string_view(head_).substr(0, PeekedSource::head_size));
    start();
  }

  void make_room_for(std::uint64_t size) {
    if (size > uploads_.limits_.max_size) {
      throw Refusal(
          413, Text::upload_too_large,
          {{"limit", describe_size(uploads_.limits_.max_size, contest_->settings.language)}});
    }
    if (disk_cost(size) > reserved_) {
      uploads_.reserve(entrant_, disk_cost(size) - reserved_);
      reserved_ = disk_cost(size);
    }
  }

  Uploads& uploads_;
  std::shared_ptr<const Contest> contest_;
  Sender sender_;
  // The link's own ID, which names the folder, and the entrant that the roster says it is.
  std::string id_;
  std::string entrant_;
  std::string name_;
  std::uint64_t length_;
  // Held until it shows whether the file is wanted.
  std::string head_;
  std::optional<AttemptDraft> draft_;
  std::uint64_t received_ = 0;
  std::uint64_t reserved_ = 0;
};

void require_open(const Settings& settings, Time now) {
  if (settings.opens && now < *settings.opens) {
    throw Refusal(403, Text::not_open, {{"time", readable_time(*settings.opens)}});
  }
}

Uploads::Uploads(LiveContest& live, UploadLimits limits, Log log)
    : live_(live), limits_(limits), log_(std::move(log)) {}

std::unique_ptr<BodyReceiver> Uploads::begin(const Sender& sender, const std::string& name,
                                             std::optional<std::uint64_t> length) {
  const std::shared_ptr<const Contest> contest = live_.contest();
  require_on_time(*contest, sender(), current_time());
  const std::string safe_name = safe_file_name(name);
  auto upload = std::make_unique<Upload>(*this, contest, sender, safe_name, length.value_or(0));
  if (is_plainly_an_answer(*contest, safe_name)) {
    upload->start();
  }
  return upload;
}

void Uploads::count_towards_rate(const std::string& entrant) {
  const std::scoped_lock lock(mutex_);
  auto& recent = accounts_[entrant].recent;
  const auto now = std::chrono::steady_clock::now();
  while (!recent.empty() && now - recent.front() > std::chrono::minutes(1)) {
    recent.pop_front();
  }
  if (std::ssize(recent) >= limits_.per_minute) {
    throw Refusal(429, Text::too_many_uploads, {{"limit", std::to_string(limits_.per_minute)}});
  }
  recent.push_back(now);
}

// The reservation comes first: an upload that ends meanwhile is then counted twice, and never
// missed.
void Uploads::reserve(const std::string& entrant, std::uint64_t bytes) {
  std::unique_lock lock(mutex_);
  const std::uint64_t reserved = accounts_[entrant].reserved += bytes;
  lock.unlock();
  if (reserved + live_.disk_use(entrant) > limits_.quota) {
    release(entrant, bytes);
    throw Refusal(413, Text::over_quota,
                  {{"limit", describe_size(limits_.quota, live_.contest()->settings.language)}});
  }
}

void Uploads::release(const std::string& entrant, std::uint64_t bytes) {
  const std::scoped_lock lock(mutex_);
  accounts_[entrant].reserved -= bytes;
}

}  // namespace leaf
