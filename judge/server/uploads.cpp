#include "judge/server/uploads.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "judge/formats/json.hpp"
#include "judge/formats/translations.hpp"
#include "judge/intake/attempt_draft.hpp"
#include "judge/intake/safe_names.hpp"
#include "judge/rules/explanation.hpp"
#include "judge/rules/score_curve.hpp"
#include "judge/submissions/file_names.hpp"
#include "judge/system/text.hpp"

namespace leaf {
namespace {

void check_name(const Contest& contest, const std::string& name) {
  std::vector<int> ids;
  for (const Test& test : contest.tests) {
    ids.push_back(test.id);
  }
  const bool names_a_test = std::ranges::count(ids, test_named_by(name, ids).value_or(-1)) > 0;
  if (is_clutter(name) || (!names_a_test && !archive_stem(name))) {
    throw Refusal(422, Text::unknown_name,
                  {{"name", printable(name)}, {"example", output_name(ids.front())}});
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
          {"final", test.is_proven || !judgement.is_valid()},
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
  Upload(Uploads& uploads, const Contest& contest, std::string entrant)
      : uploads_(uploads), language_(contest.settings.language), entrant_(std::move(entrant)) {}
  Upload(const Upload&) = delete;
  Upload& operator=(const Upload&) = delete;
  ~Upload() override { uploads_.release(entrant_, reserved_); }

  void start(const ContestFolder& folder, const std::string& name, std::uint64_t length) {
    make_room_for(length);
    name_ = name;
    draft_.emplace(folder).start_file(name);
  }

  void receive(std::string_view bytes) override {
    make_room_for(received_ += bytes.size());
    draft_->append(bytes);
  }

  // An attempt is dated by its last byte, so an upload cannot be begun in time and finished later.
  Response finish() override {
    const Time now = current_time();
    require_open(uploads_.live_.contest()->settings, now, true);
    const Filed filed = draft_->commit({entrant_, now, "", std::nullopt, Claim::stated});
    uploads_.log_(fmt::format("{}/{}: {}, {} bytes", entrant_, filed.attempt, name_, received_));
    return {200, "application/json",
            json_text(receipt_json(*uploads_.live_.refresh(entrant_), entrant_, filed.attempt))};
  }

 private:
  void make_room_for(std::uint64_t size) {
    if (size > uploads_.limits_.max_size) {
      throw Refusal(413, Text::upload_too_large,
                    {{"limit", describe_size(uploads_.limits_.max_size, language_)}});
    }
    if (disk_cost(size) > reserved_) {
      uploads_.reserve(entrant_, disk_cost(size) - reserved_);
      reserved_ = disk_cost(size);
    }
  }

  Uploads& uploads_;
  Language language_;
  std::string entrant_;
  std::string name_;
  std::optional<AttemptDraft> draft_;
  std::uint64_t received_ = 0;
  std::uint64_t reserved_ = 0;
};

void require_open(const Settings& settings, Time now, bool to_submit) {
  if (settings.opens && now < *settings.opens) {
    throw Refusal(403, Text::not_open, {{"time", readable_time(*settings.opens)}});
  }
  if (to_submit && settings.closes && now > *settings.closes) {
    throw Refusal(403, Text::closed, {{"time", readable_time(*settings.closes)}});
  }
}

Uploads::Uploads(LiveContest& live, UploadLimits limits, Log log)
    : live_(live), limits_(limits), log_(std::move(log)) {}

std::unique_ptr<BodyReceiver> Uploads::begin(const std::string& entrant, const std::string& name,
                                             std::optional<std::uint64_t> length) {
  const std::shared_ptr<const Contest> contest = live_.contest();
  require_open(contest->settings, current_time(), true);
  const std::string safe_name = safe_file_name(name);
  check_name(*contest, safe_name);
  count_towards_rate(entrant);
  auto upload = std::make_unique<Upload>(*this, *contest, entrant);
  upload->start(contest->folder, safe_name, length.value_or(0));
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
