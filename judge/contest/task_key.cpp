#include "judge/contest/task_key.hpp"

#include "judge/contest/settings.hpp"
#include "judge/system/text.hpp"

namespace leaf {

std::optional<YamlValue> task_key_in(const Path& root) {
  const Path file = root / "contest.yaml";
  const bool is_there =
      target_type(root) == EntryType::folder && target_type(file) == EntryType::file;
  const std::string bytes = is_there ? read_file(file) : "";
  // A long roster is slow to parse. In UTF-16, a word's letters have zeros between them.
  if (!contains(bytes, "task") && !contains(bytes, {"\0", 1})) {
    return std::nullopt;
  }
  const YamlValue settings = YamlValue::parse(bytes, file.string());
  const std::optional<YamlValue> format = settings.find("format");
  return format && parse_number<int>(format->text()) != contest_format ? std::nullopt
                                                                       : settings.find("task");
}

}  // namespace leaf
