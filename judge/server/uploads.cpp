#include "judge/server/uploads.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "judge/base/size_text.hpp"
#include "judge/contest/schedule.hpp"
#include "judge/formats/json.hpp"
#include "judge/formats/translations.hpp"
#include "judge/identity/safe_names.hpp"
#include "judge/intake/attempt_draft.hpp"
#include "judge/standings/privacy.hpp"
#include "judge/submissions/file_roles.hpp"
#include "judge/system/text.hpp"
#include "judge/task/file_names.hpp"

namespace leaf {
namespace {

void require_on_time(const Contest& contest, const std::string& id, Time now) {
  require_open(contest.settings, now);
  if (const auto closes = deadline_of(contest.settings, contest.roster, id);
      closes && now > *closes) {
    throw Refusal(403, Text::closed, {{"time", contest.settings.local(*closes)}});
  }
}

// Such a name settles it; any other needs the file's first bytes.
bool is_plainly_an_answer(const Contest& contest, const std::string& name) {
  const std::vector<int> ids = test_ids_of(contest);
  const std::optional<TestName> named = contest.task().test_named_by(name, ids);
  return !is_clutter(name) && (archive_stem(name) || (named && named->is_exact &&
                                                      std::ranges::count(ids, named->test) > 0));
}

void check_content(const Contest& contest, const std::string& name, std::string_view head) {
  MemorySource source(head);
  PeekedSource content(source);
  const FileRole role =
      role_of(contest.task(), name, EntryType::file, content, test_ids_of(contest));
  if (is_clutter(name) || (!is_archive(&contest.task(), name, head) && !role.test)) {
    Refusal refusal(422, Text::unknown_name,
                    {{"name", printable(name)},
                     {"example", contest.task().output_name(
                                     role.copied_input.value_or(contest.tests.front().id))}});
    refusal.reason = is_source_code(name) ? Text::program_not_kept : refusal.reason;
    throw Refusal(refusal);
  }
}

Json verdict_json(const Contest& contest, const TestStanding& test, const Answer& answer) {
  const Result& result = answer.result;
  const Explanation explanation = result.explain(contest.settings.language);
  Json json = {{"id", test.id},
               {"name", printable(contest.task().name(test.id))},
               {"file", printable(answer.place.for_entrant())},
               {"verdict", result.verdict->code},
               {contest.task().traits().field, json_or_null(result.objective)},
               {"points", json_number(points_for(contest, test, result.objective))},
               {"final", result.is_valid() ? test.is_final : !result.is_unjudged()},
               {"line", line_or_null(result.line)},
               {"message", explanation.message},
               {"hints", explanation.hints}};
  json["value"] = json_or_null(result.objective);
  if (!shows_points(contest)) {
    json.update({{"points", nullptr}, {"final", false}});
  }
  return json;
}

Json receipt_json(const OwnView& view, const KeptAttempt& attempt) {
  const Contest& contest = *view.contest;
  const std::vector<TestStanding> tests = test_standings(contest, view.records);
  Json receipt = {
      {"attempt", attempt.folder.filename().string()},
      {"tests", Json::array()},
      {"notices", Json::array()},
      {"total",
       json_number(
           score_entrant(contest, tests, view.dossier->entrant(contest, History::none)).total)}};
  if (!shows_points(contest)) {
    receipt["total"] = nullptr;
  }
  for (const auto& [test, answer] : attempt.answers) {
    receipt["tests"].push_back(verdict_json(contest, tests[test], answer));
  }
  for (const Notice& notice : attempt.notices) {
    receipt["notices"].push_back(
        {{"file", printable(notice.place.for_entrant())},
         {"message", describe(contest.task(), notice, contest.settings.language)}});
  }
  return receipt;
}

std::string list_verdicts(const Contest& contest, const KeptAttempt& attempt) {
  std::string list;
  for (const auto& [test, answer] : attempt.answers) {
    list += fmt::format("; test {} {}", contest.task().label(contest.tests[test].id),
                        answer.result.verdict->code);
    list +=
        answer.result.objective ? " in " + with_unit(contest.task(), *answer.result.objective) : "";
  }
  if (!attempt.unjudged.empty()) {
    list += "; " + attempt.unjudged.front().second.result.findings->for_coach();
  }
  return list + (attempt.notices.empty()
                     ? ""
                     : fmt::format("; files not used: {}", attempt.notices.size()));
}

std::shared_ptr<const KeptAttempts> with_attempt(KeptAttempts attempts,
                                                 std::shared_ptr<const KeptAttempt> attempt) {
  // The watcher may have found it first.
  const auto same = std::equal_range(attempts.begin(), attempts.end(), attempt, is_kept_older);
  attempts.insert(attempts.erase(same.first, same.second), std::move(attempt));
  return std::make_shared<const KeptAttempts>(std::move(attempts));
}

}  // namespace

class Upload final : public BodyReceiver {
 public:
  Upload(Uploads& uploads, Sender sender, const std::optional<std::string>& name,
         std::uint64_t length)
      : uploads_(uploads),
        contest_(uploads.live_.contest()),
        sender_(std::move(sender)),
        is_form_(!name),
        name_(name ? safe_file_name(*name) : ""),
        length_(length) {
    ++uploads_.under_way_;
  }
  Upload(const Upload&) = delete;
  Upload& operator=(const Upload&) = delete;
  ~Upload() override {
    if (!is_logged_) {
      log_failure("it did not arrive whole, or could not be judged");
    }
    uploads_.release(entrant_, reserved_);
    --uploads_.under_way_;
  }

  void begin() {
    logged([&] {
      id_ = sender_();
      entrant_ = contest_->roster.entrant_of(id_);
      require_on_time(*contest_, id_, current_time());
      if (!is_form_ && is_plainly_an_answer(*contest_, name_)) {
        start();
      }
    });
  }

  [[nodiscard]] bool takes_a_form() const override { return is_form_; }

  void start_part(const std::string& field, const std::optional<std::string>& file_name) override {
    logged([&] {
      if (!name_.empty() && !is_writing_) {
        start_if_wanted();
      }
      is_writing_ = false;
      name_ = safe_file_name(file_name.value_or(field));
      if (is_plainly_an_answer(*contest_, name_)) {
        start();
      }
    });
  }

  void receive(std::string_view bytes) override {
    logged([&] {
      sender_();
      received_ += bytes.size();
      if (is_writing_) {
        make_room_for(received_);
        draft_->append(bytes);
      } else if ((head_ += bytes).size() >= PeekedSource::head_size) {
        start_if_wanted();
      }
    });
  }

  // An attempt is dated by its last byte, so an upload cannot be begun in time and finished later.
  Response finish() override {
    const Time now = current_time();
    Json receipt;
    logged([&] {
      if (!is_writing_) {
        start_if_wanted();
      }
      uploads_.watcher_.await_settings();
      const FairShare::Turn turn(uploads_.share_, entrant_);
      require_on_time(*uploads_.live_.contest(), sender_(), now);
      // Their earlier uploads may have unpacked to more than they took.
      uploads_.reserve(entrant_, id_, 0);
      receipt = take_in({contest_->folder.submissions() / id_, id_}, draft_->commit(id_, now));
    });
    return {200, "application/json", json_text(receipt)};
  }

 private:
  template <typename Step>
  void logged(Step step) {
    try {
      step();
    } catch (const Refusal& refusal) {
      log_failure("refused: " + key_of(refusal.reason));
      uploads_.note_outcome(id_, name_, &refusal);
      throw;
    }
  }

  void log_failure(const std::string& cause) {
    is_logged_ = true;
    uploads_.log_(fmt::format("{}: {}, {}", id_.empty() ? "an unknown link" : id_, name_, cause));
  }

  Json take_in(const EntrantFolder& folder, const std::string& name) {
    const ListedAttempt listed = dated_attempt(folder.path / name).value();
    std::shared_ptr<const Contest> judged_for;
    std::shared_ptr<const KeptAttempt> attempt;
    for (;;) {
      OwnView view = uploads_.live_.view_of(id_);
      if (!judged_for || !judge_alike(*judged_for, *view.contest)) {
        attempt = judge_attempt(*(judged_for = view.contest), listed);
      }
      const std::shared_ptr<const KeptAttempts> before = view.dossier->attempts_in(folder);
      if (uploads_.live_.replace(view, folder,
                                 with_attempt(before ? *before : KeptAttempts(), attempt))) {
        uploads_.release(entrant_, std::exchange(reserved_, 0));
        is_logged_ = true;
        uploads_.note_outcome(id_, name_, nullptr);
        uploads_.log_(fmt::format("{}/{}: {}, {} bytes{}", id_, listed.name,
                                  files_ > 1 ? fmt::format("{} files", files_) : name_, received_,
                                  list_verdicts(*view.contest, *attempt)));
        return receipt_json(view, *attempt);
      }
    }
  }

  void start() {
    if (++files_ == 1) {
      uploads_.count_towards_rate(entrant_);
    }
    make_room_for(std::max(length_, received_));
    (draft_ ? *draft_ : draft_.emplace(contest_->folder)).start_file(name_);
    is_writing_ = true;
    draft_->append(std::exchange(head_, {}));
  }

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
    if (const std::uint64_t cost = size + files_ * disk_cost(0); cost > reserved_) {
      uploads_.reserve(entrant_, id_, cost - reserved_);
      reserved_ = cost;
    }
  }

  Uploads& uploads_;
  std::shared_ptr<const Contest> contest_;
  Sender sender_;
  // The link's own ID, which names the folder, and the entrant that the roster says it is.
  std::string id_;
  std::string entrant_;
  bool is_form_;
  // Of the file that is arriving.
  std::string name_;
  bool is_writing_ = false;
  std::uint64_t files_ = 0;
  std::uint64_t length_;
  // Held until it shows whether the file is wanted.
  std::string head_;
  std::optional<AttemptDraft> draft_;
  std::uint64_t received_ = 0;
  std::uint64_t reserved_ = 0;
  bool is_logged_ = false;
};

void require_open(const Settings& settings, Time now) {
  if (settings.opens && now < *settings.opens) {
    throw Refusal(403, Text::not_open, {{"time", settings.local(*settings.opens)}});
  }
}

Uploads::Uploads(LiveContest& live, FolderWatcher& watcher, FairShare& share, UploadLimits limits,
                 Log log)
    : live_(live), watcher_(watcher), share_(share), limits_(limits), log_(std::move(log)) {}

std::unique_ptr<BodyReceiver> Uploads::begin(Sender sender, const std::optional<std::string>& name,
                                             std::optional<std::uint64_t> length) {
  auto upload = std::make_unique<Upload>(*this, std::move(sender), name, length.value_or(0));
  upload->begin();
  return upload;
}

std::map<std::string, RefusedUploads> Uploads::refused() {
  const std::scoped_lock lock(mutex_);
  return refused_;
}

void Uploads::note_outcome(const std::string& id, const std::string& file, const Refusal* refusal) {
  const std::scoped_lock lock(mutex_);
  if (refusal == nullptr) {
    refused_.erase(id);
  } else if (!id.empty()) {
    RefusedUploads& refused = refused_[id];
    refused = {refused.count + 1, file, refusal->reason, refusal->blanks};
  }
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
void Uploads::reserve(const std::string& entrant, const std::string& id, std::uint64_t bytes) {
  std::unique_lock lock(mutex_);
  const std::uint64_t reserved = accounts_[entrant].reserved += bytes;
  lock.unlock();
  if (reserved + live_.view_of(id).dossier->cost() > limits_.quota) {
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
