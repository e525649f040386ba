#include "generators/authoring/next_round.hpp"

#include <boost/filesystem/operations.hpp>

#include "generators/authoring/new_contest.hpp"
#include "generators/random.hpp"
#include "judge/contest/roster_file.hpp"
#include "judge/formats/yaml_value.hpp"
#include "judge/system/atomic_write.hpp"
#include "judge/system/text.hpp"

namespace leaf {
namespace {

void drop_rulings(Json& entrants) {
  Json kept = Json::object();
  for (const auto& entry : entrants.items()) {
    Json line = entry.value();
    const bool was_ruled_on = line.is_object() && line.erase("closes") + line.erase("ranked") > 0;
    if (!was_ruled_on || !line.empty()) {
      kept[entry.key()] = line;
    }
  }
  entrants = kept;
}

std::string next_settings(const ContestFolder& old, const Settings& settings, std::uint64_t seed) {
  Json root = YamlValue::parse(read_file(old.settings()), old.settings().string()).to_json();
  for (const Ruling& ruling : settings.rulings) {
    if (ruling.entrant.empty()) {
      root[ruling.key] = ruling.value.value();
    }
  }
  for (const char* key : {"opens", "closes", "freezes", "notice"}) {
    root.erase(key);
  }
  if (root.contains("entrants")) {
    drop_rulings(root["entrants"]);
  }
  Random random(seed);
  Json none;
  for (Json& test : root.contains("tests") ? root["tests"] : none) {
    if (test.contains("generator")) {
      test["generator"]["seed"] = std::to_string(random.between(1, 999'999'999));
    }
  }
  return "# The settings of an earlier round. Keep this file from contestants until the start.\n" +
         yaml_of(root);
}

void copy_tree(const Path& from, const Path& to) {
  if (target_type(from) == EntryType::folder) {
    create_folders(to);
    for (const Path& path : list_folder(from)) {
      copy_tree(path, to / path.filename());
    }
  } else if (target_type(from) == EntryType::file) {
    boost::filesystem::remove(to);
    boost::filesystem::copy_file(from, to);
  }
}

}  // namespace

std::vector<int> create_next_round(const ContestFolder& old, const Path& root, std::uint64_t seed) {
  const Settings settings = read_settings(old);
  Decisions decisions = read_roster(old, settings).decisions();
  // "Nobody's" was said of files that stay behind.
  std::erase_if(decisions, [](const auto& decision) { return decision.second.empty(); });
  Warnings told_by_scoring;
  std::vector<int> left = find_inputs(old, told_by_scoring);
  std::erase_if(left, [&](int test) {
    return settings.tests.contains(test) && settings.tests.at(test).recipe_line != 0;
  });
  const ContestFolder folder(root, old.task());
  create_contest(folder, [&] {
    std::string text = next_settings(old, settings, seed);
    create_folders(folder.inputs());
    copy_tree(old.roster(), folder.roster());
    copy_tree(old.site(), folder.site());
    if (old.task().traits().has_own_folder) {
      copy_tree(old.task_files(), folder.task_files());
      create_folders(folder.references());
    }
    write_decisions(folder, {}, decisions);
    return text;
  });
  return left;
}

}  // namespace leaf
