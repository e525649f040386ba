#include "judge/submissions/file_judging.hpp"

#include <algorithm>
#include <map>

#include "judge/submissions/file_roles.hpp"
#include "judge/submissions/unpacking.hpp"
#include "judge/task/file_names.hpp"

namespace leaf {
namespace {

Unpacking unpacking_for(const Contest& contest) {
  return {contest.settings.max_unpacked_size, &contest.task()};
}

class FileJudge {
 public:
  FileJudge(const Contest& contest, const Place& file, Detail detail)
      : contest_(contest), file_(file), detail_(detail), test_ids_(test_ids_of(contest)) {}

  JudgedFile run() {
    judged_.unpacked_bytes = unpack(
        file_.file, unpacking_for(contest_),
        {[&](const Member& member, PeekedSource& content) { take(member, content); },
         [&](const Member& member, const ArchiveFault& fault) { take_fault(member, fault); }});
    if (!has_members_) {
      judged_.notices.push_back({Notice::Kind::empty_archive, file_, {}});
    }
    if (detail_ != Detail::records) {
      look_for_misnamed();
    }
    return std::move(judged_);
  }

 private:
  [[nodiscard]] Place place_of(const Member& member) const {
    return {file_.file, member.index, member.inner_path, file_.own_path};
  }

  [[nodiscard]] std::size_t position_of(int test) const {
    return std::ranges::find(test_ids_, test) - test_ids_.begin();
  }

  void take(const Member& member, PeekedSource& content) {
    has_members_ = true;
    const FileRole role = role_of(contest_.task(), member.name, member.type, content, test_ids_);
    if (role.test) {
      const std::size_t test = position_of(*role.test);
      judged_.answers.emplace_back(
          test, Answer{place_of(member),
                       contest_.task().judge(contest_, contest_.tests[test], content, detail_),
                       std::nullopt, role.is_doubtful});
    } else if (role.notice) {
      judged_.notices.push_back(
          {*role.notice, place_of(member), {}, 0, role.copied_input.value_or(0)});
    }
  }

  void take_fault(const Member& member, const ArchiveFault& fault) {
    has_members_ = true;
    const std::optional<TestName> named = contest_.task().test_named_by(member.name, test_ids_);
    if (const std::size_t test = position_of(named && named->is_exact ? named->test : -1);
        test < test_ids_.size()) {
      judged_.answers.emplace_back(test, Answer{place_of(member), result_of(fault)});
    } else {
      judged_.notices.push_back({Notice::Kind::bad_archive, place_of(member), fault});
    }
  }

  void look_for_misnamed() {
    std::vector<Result*> results;
    for (auto& [test, answer] : judged_.answers) {
      results.push_back(&answer.result);
    }
    contest_.task().find_misnamed(contest_, results, [&](const auto& which, const auto& read) {
      std::vector<Place> places;
      places.reserve(which.size());
      for (const std::size_t index : which) {
        places.push_back(judged_.answers[index].second.place);
      }
      reread(contest_, places, read);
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
    unpack(file.first, unpacking_for(contest),
           {on_member, [](const Member&, const ArchiveFault&) {}});
  }
}

}  // namespace leaf
