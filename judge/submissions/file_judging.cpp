#include "judge/submissions/file_judging.hpp"

#include <algorithm>
#include <map>

#include "judge/blower/rules/judge.hpp"
#include "judge/blower/rules/move_reader.hpp"
#include "judge/blower/rules/observed_judge.hpp"
#include "judge/task/file_names.hpp"
#include "judge/submissions/file_roles.hpp"
#include "judge/blower/judging/trace.hpp"
#include "judge/submissions/unpacking.hpp"

namespace leaf {
namespace {

// The moves are known to be legal, and legality is the same on every test.
std::optional<int> test_solved_by(const Contest& contest, ByteSource& content) {
  std::vector<Replay> replays;
  replays.reserve(contest.tests.size());
  for (const Test& test : contest.tests) {
    replays.emplace_back(test.yard);
  }
  MoveReader reader(content, contest.settings.limits);
  for (Move move; reader.next(move);) {
    for (Replay& replay : replays) {
      replay.play(move);
    }
  }
  const auto solved = std::ranges::find(replays, 1U, &Replay::pile_count);
  return solved == replays.end() ? std::nullopt
                                 : std::optional(contest.tests[solved - replays.begin()].id);
}

// A file with more moves is called too large.
Judgement judge_up_to(Length most, const Yard& yard, ByteSource& content) {
  struct CappedSource final : ByteSource {
    CappedSource(ByteSource& whole, Length most) : source(whole), moves_left(most) {}
    std::size_t read(char* buffer, std::size_t capacity) override {
      return moves_left < 0 ? 0 : source.read(buffer, capacity);
    }
    [[nodiscard]] std::optional<std::uint64_t> size() const override { return source.size(); }

    ByteSource& source;
    Length moves_left;
  } capped(content, most);
  Replay replay(yard);
  Judgement judgement = judge_observed(
      yard, capped, replay, [&](Move /*move*/, bool /*is_empty*/) { --capped.moves_left; });
  judgement.finding.fault = capped.moves_left < 0 ? Fault::too_large : judgement.finding.fault;
  return judgement;
}

class FileJudge {
 public:
  FileJudge(const Contest& contest, const Place& file, Detail detail)
      : contest_(contest), file_(file), detail_(detail), test_ids_(test_ids_of(contest)) {}

  JudgedFile run() {
    judged_.unpacked_bytes = unpack(
        file_.file, contest_.settings.max_unpacked_size,
        {[&](const Member& member, PeekedSource& content) { take(member, content); },
         [&](const Member& member, const Finding& finding) { take_fault(member, finding); }});
    if (!has_members_) {
      judged_.notices.push_back({Notice::Kind::empty_archive, file_, {}});
    }
    look_for_misnamed();
    return std::move(judged_);
  }

 private:
  [[nodiscard]] Place place_of(const Member& member) const {
    return {file_.file, member.index, member.inner_path, file_.own_path};
  }

  [[nodiscard]] std::size_t position_of(int test) const {
    return std::ranges::find(test_ids_, test) - test_ids_.begin();
  }

  Answer answer_to(const Test& test, const Member& member, ByteSource& content) const {
    const Yard& yard = test.yard;
    if (detail_ == Detail::records && test.reference &&
        contest_.settings.compare_to != CompareTo::entrants) {
      return {place_of(member), judge_up_to(*test.reference, yard, content)};
    }
    if (detail_ == Detail::verdicts || detail_ == Detail::records) {
      return {place_of(member), judge(yard, content)};
    }
    const Trace trace = trace_moves(yard, content);
    return {place_of(member), trace.judgement, std::nullopt,
            std::make_shared<const PackedTrace>(
                detail_ == Detail::traces
                    ? packed(trace)
                    : PackedTrace{"", false, trace.repeated_moves, shape_of(yard, trace)})};
  }

  void take(const Member& member, PeekedSource& content) {
    has_members_ = true;
    const FileRole role = role_of(member.name, member.type, content, test_ids_);
    if (role.test) {
      const std::size_t test = position_of(*role.test);
      judged_.answers.emplace_back(test, answer_to(contest_.tests[test], member, content));
    } else if (role.notice) {
      judged_.notices.push_back({*role.notice, place_of(member), {}});
    }
  }

  void take_fault(const Member& member, const Finding& finding) {
    has_members_ = true;
    const std::optional<TestName> named = test_named_by(member.name, test_ids_);
    if (const std::size_t test = position_of(named && named->is_exact ? named->test : -1);
        test < test_ids_.size()) {
      judged_.answers.emplace_back(
          test, Answer{place_of(member), judge_unread(contest_.tests[test].yard, finding)});
    } else {
      judged_.notices.push_back({Notice::Kind::bad_archive, place_of(member), finding});
    }
  }

  void look_for_misnamed() {
    // It is only a hint, and each move is played on every test.
    constexpr Length most_plays = 30'000'000;
    Length moves_left = most_plays / std::ssize(contest_.tests);
    std::vector<Judgement*> suspects;
    std::vector<Place> places;
    for (auto& [test, answer] : judged_.answers) {
      if (answer.judgement.finding.fault == Fault::piles_left && contest_.tests.size() > 1 &&
          answer.judgement.moves <= moves_left && detail_ != Detail::records) {
        moves_left -= answer.judgement.moves;
        suspects.push_back(&answer.judgement);
        places.push_back(answer.place);
      }
    }
    reread(contest_, places, [&](std::size_t index, ByteSource& content) {
      suspects[index]->solves_other_test = test_solved_by(contest_, content);
    });
  }

  const Contest& contest_;
  const Place& file_;
  Detail detail_;
  std::vector<int> test_ids_;
  JudgedFile judged_;
  bool has_members_ = false;
};

}  // namespace

JudgedFile judge_submitted_file(const Contest& contest, const ListedFile& file, Detail detail) {
  if (is_clutter(file.place.own_path)) {
    return {};
  }
  if (file.type != EntryType::file) {
    return {{}, {{Notice::Kind::not_a_file, file.place, {}}}};
  }
  return FileJudge(contest, file.place, detail).run();
}

void reread(const Contest& contest, const std::vector<Place>& places,
            const std::function<void(std::size_t, ByteSource&)>& read) {
  std::map<std::string, std::map<int, std::size_t>> wanted;
  for (std::size_t index = 0; index < places.size(); ++index) {
    wanted[places[index].file.string()][places[index].member] = index;
  }
  for (const auto& file : wanted) {
    const auto on_member = [&](const Member& member, ByteSource& content) {
      if (const auto found = file.second.find(member.index); found != file.second.end()) {
        read(found->second, content);
      }
    };
    unpack(file.first, contest.settings.max_unpacked_size,
           {on_member, [](const Member&, const Finding&) {}});
  }
}

}  // namespace leaf
