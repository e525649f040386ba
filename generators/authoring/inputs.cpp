#include "generators/authoring/inputs.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "generators/families/generate.hpp"
#include "judge/base/judge_error.hpp"
#include "judge/blower/judging/own_files.hpp"
#include "judge/blower/judging/own_settings.hpp"
#include "judge/blower/judging/yards.hpp"
#include "judge/formats/yaml_value.hpp"
#include "judge/system/atomic_write.hpp"

namespace leaf {
namespace {

using Fingerprints = std::map<std::string, std::string>;

Fingerprints read_generated(const ContestFolder& folder) {
  Fingerprints generated;
  if (entry_type(folder.generated()) != EntryType::absent) {
    const YamlValue root =
        YamlValue::parse(read_file(folder.generated()), folder.generated().string());
    for (const YamlValue& entry : root.entries()) {
      generated[entry.key()] = entry.text();
    }
  }
  return generated;
}

std::string generated_text(const Fingerprints& generated) {
  std::string text = "# Written by leaf: the inputs that it made, and may therefore replace.\n";
  for (const auto& [name, hash] : generated) {
    text += fmt::format("{}: \"{}\"\n", name, hash);
  }
  return text;
}

// Under the widest limits, since the contest's may have shrunk since it was written.
std::string fingerprint_on_disk(const Path& input) {
  try {
    return fingerprint(read_yard(input, {largest_max_piles, largest_yard_size}));
  } catch (const InvalidInput& error) {
    throw JudgeError(fmt::format("{}; delete the file to have it generated again", error.what()));
  }
}

bool has_submissions(const ContestFolder& folder) {
  return std::ranges::any_of(list_folder(folder.submissions()), [](const Path& path) {
    return !path.filename().string().starts_with('.');
  });
}

}  // namespace

Yard generate_test(const ContestFolder& folder, const Settings& settings, int test) {
  try {
    return generate(*recipe_of(settings, test), limits_of(settings));
  } catch (const JudgeError& error) {
    throw JudgeError(
        located(folder.settings().string(), settings.tests.at(test).recipe_line, error.what()));
  }
}

std::vector<int> all_test_ids(const ContestFolder& folder, const Settings& settings,
                              Warnings& warnings) {
  const std::vector<int> present = find_inputs(folder, warnings);
  std::set<int> ids(present.begin(), present.end());
  for (const auto& [id, test] : settings.tests) {
    ids.insert(id);
  }
  if (ids.empty()) {
    throw JudgeError(
        located(folder.settings().string(), 0,
                "expected tests with a generator, or files in inputs/; found neither"));
  }
  return {ids.begin(), ids.end()};
}

std::map<int, Yard> update_inputs(const ContestFolder& folder, const Settings& settings,
                                  const Bounds& bounds, bool force, Warnings& warnings) {
  Fingerprints generated = read_generated(folder);
  std::map<int, Yard> yards;
  std::vector<int> ours;
  for (const int id : all_test_ids(folder, settings, warnings)) {
    const Path path = folder.input(id);
    if (recipe_of(settings, id) == nullptr) {
      yards.emplace(id, read_yard(path, limits_of(settings)));
      continue;
    }
    const Yard wanted = generate_test(folder, settings, id);
    std::string& recorded = generated[input_name(id)];
    const bool exists = entry_type(path) != EntryType::absent;
    // What entrants have been solving: the file or, if it was deleted, its last record.
    std::string present = exists ? fingerprint_on_disk(path) : recorded;
    if (present.empty() && bounds.contains(id)) {
      present = bounds.at(id).input_sha256;
    }
    const bool changes = !present.empty() && present != fingerprint(wanted);
    if (changes && exists && present != recorded) {
      warnings.push_back(located(path.string(), 0,
                                 "kept, as it was written by hand and differs from its recipe; "
                                 "delete either the file or the recipe"));
      yards.emplace(id, read_yard(path, limits_of(settings)));
      continue;
    }
    if (changes && !force && has_submissions(folder)) {
      throw JudgeError(located(path.string(), 0,
                               "its recipe has changed, and there are submissions for the old "
                               "input; --force changes it all the same"));
    }
    recorded = fingerprint(wanted);
    yards.emplace(id, wanted);
    ours.push_back(id);
  }
  std::erase_if(generated, [](const auto& entry) { return entry.second.empty(); });
  for (const int id : ours) {
    write_if_changed(folder.input(id), canonical_text(yards.at(id)));
  }
  if (!ours.empty()) {
    write_if_changed(folder.generated(), generated_text(generated));
  }
  return yards;
}

}  // namespace leaf
