#include "judge/identity/safe_names.hpp"

#include <fmt/format.h>

#include "judge/base/judge_error.hpp"
#include "judge/base/unicode.hpp"
#include "judge/system/sha256.hpp"
#include "judge/system/text.hpp"

namespace leaf {
namespace {

constexpr std::size_t longest_name = 200;

std::string escaped_bytes(std::string_view bytes) {
  std::string text;
  for (const char byte : bytes) {
    text += fmt::format("%{:02X}", static_cast<unsigned char>(byte));
  }
  return text;
}

// Windows has no room for these characters either, nor for a dot or a space at the end.
std::string escaped(std::string_view name, std::string_view also) {
  std::string text;
  while (!name.empty()) {
    const std::string_view character = name.substr(0, decode_first(name).length);
    name.remove_prefix(character.size());
    const bool is_unfit = printable(character) != character ||
                          character.find_first_of("/\\:*?\"<>|") == 0 ||
                          character.find_first_of(also) == 0 ||
                          (name.empty() && (character == "." || character == " "));
    text += is_unfit ? escaped_bytes(character) : std::string(character);
  }
  return text;
}

std::string with_first_escaped(const std::string& name) {
  return escaped_bytes(name.substr(0, 1)) + name.substr(1);
}

bool is_passed_over(const std::string& id) { return id.starts_with('.') || is_system_folder(id); }

// The end says most about a file, and the hash keeps long names apart.
std::string shortened(const std::string& name) {
  if (name.size() <= longest_name) {
    return name;
  }
  std::string_view end = name;
  while (end.size() > longest_name - 40) {
    end.remove_prefix(decode_first(end).length);
  }
  return sha256(name).substr(0, 32) + "%%" + std::string(end);
}

}  // namespace

std::string entrant_id_for(std::string_view identity) {
  const std::string id = escaped(identity, "%");
  return shortened(is_passed_over(id) ? with_first_escaped(id) : id);
}

bool is_entrant_id(const std::string& id) {
  return !id.empty() && id.size() <= longest_name && !is_passed_over(id) && escaped(id, "") == id;
}

void check_entrant_id(const std::string& id) {
  if (!is_entrant_id(id)) {
    throw JudgeError(
        "expected an entrant ID that can name a folder, with no leading dot and none "
        "of / \\ : * ? \" < > |, found " +
        quote(id));
  }
}

std::string safe_file_name(std::string_view path) {
  const std::string name = escaped(path.substr(path.find_last_of("/\\") + 1), "");
  if (name.empty()) {
    return "unnamed";
  }
  const std::string lowered = lower_case(name);
  const bool is_reserved =
      lowered == receipt_name || lowered == message_name || lowered.starts_with(".git");
  return shortened(is_reserved ? with_first_escaped(name) : name);
}

}  // namespace leaf
