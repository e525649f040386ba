#include "judge/contest/task_key.hpp"

#include "judge/contest/settings.hpp"
#include "judge/system/text.hpp"

namespace leaf {
namespace {

// A long roster is slow to parse. In UTF-16, a word's letters have zeros between them.
bool may_have_the_key(const std::string& bytes) {
  for (std::size_t at = bytes.find("task"); at != std::string::npos;
       at = bytes.find("task", at + 1)) {
    const std::size_t next = bytes.find_first_not_of(" \"'", at + 4);
    if (next != std::string::npos && (bytes[next] < 'a' || bytes[next] > 'z')) {
      return true;
    }
  }
  return contains(bytes, {"\0", 1});
}

}  // namespace

std::optional<YamlValue> task_key_in(const Path& root) {
  const Path file = root / "contest.yaml";
  const bool is_there =
      target_type(root) == EntryType::folder && target_type(file) == EntryType::file;
  const std::string bytes = is_there ? read_file(file) : "";
  if (!may_have_the_key(bytes)) {
    return std::nullopt;
  }
  const YamlValue settings = YamlValue::parse(bytes, file.string());
  const std::optional<YamlValue> format = settings.find("format");
  return format && parse_number<int>(format->text()) != contest_format ? std::nullopt
                                                                       : settings.find("task");
}

}  // namespace leaf
