#include "judge/submissions/file_names.hpp"

#include <algorithm>

#include "judge/system/text.hpp"

namespace leaf {
namespace {

using Words = std::initializer_list<std::string_view>;

constexpr std::string_view digits = "0123456789";

bool strip_ending(std::string_view& name, Words endings) {
  for (const std::string_view ending : endings) {
    if (name.ends_with(ending)) {
      name.remove_suffix(ending.size());
      return true;
    }
  }
  return false;
}

// "(1)", as browsers and mail programs add to a second download.
bool strip_copy_number(std::string_view& name) {
  const std::size_t open = name.rfind('(');
  if (open == std::string_view::npos || !name.ends_with(')') ||
      name.find_first_not_of(digits, open + 1) != name.size() - 1) {
    return false;
  }
  name = name.substr(0, open);
  return true;
}

// The name without what saving and copying add. `has_extension` is set if `extension` was there.
std::string_view bare_name(std::string_view name, std::string_view extension, bool& has_extension) {
  has_extension = false;
  for (;;) {
    if (strip_ending(name, {extension})) {
      has_extension = true;
    } else if (!strip_copy_number(name) &&
               !strip_ending(name,
                             {".txt", " - copy", " - copie", " copy", " copie", " ", "\u00A0"})) {
      return name;
    }
  }
}

std::optional<int> number_after(std::string_view name, std::string_view prefix) {
  if (!name.starts_with(prefix)) {
    return std::nullopt;
  }
  name.remove_prefix(prefix.size());
  if (!prefix.empty() && name.find_first_of("._- ") == 0) {
    name.remove_prefix(1);
  }
  return name.find_first_not_of(digits) == std::string_view::npos ? parse_number<int>(name)
                                                                  : std::nullopt;
}

}  // namespace

std::string_view base_name(std::string_view path) {
  return path.substr(path.find_last_of("/\\") + 1);
}

std::optional<int> test_named_by(std::string_view path, const std::vector<int>& test_ids) {
  const std::string name = lower_case(base_name(path));
  bool is_output = false;
  const std::string_view bare = bare_name(name, ".out", is_output);
  // Only CMS's own spelling counts from 0: whoever types "output_3" means test 3.
  if (const auto index = number_after(bare, "output");
      index && bare.size() == 10 && bare[6] == '_') {
    return *index < std::ssize(test_ids) ? test_ids[*index] : -1;
  }
  if (!is_output) {
    return std::nullopt;
  }
  return number_after(bare, bare.starts_with("leaf") ? "leaf" : "");
}

bool is_named_as_input(std::string_view path) {
  const std::string name = lower_case(base_name(path));
  bool is_input = false;
  const std::string_view bare = bare_name(name, ".in", is_input);
  return is_input || number_after(bare, "input").has_value();
}

bool is_clutter(std::string_view path) {
  std::string whole = '/' + lower_case(path);
  std::ranges::replace(whole, '\\', '/');
  for (const char* folder : {"/__macosx/", "/.git/", "/__pycache__/", "/.vscode/", "/.idea/"}) {
    if (whole.find(folder) != std::string::npos) {
      return true;
    }
  }
  std::string_view name = base_name(whole);
  const Words known = {".ds_store",  "thumbs.db", "desktop.ini",   ".gitkeep",
                       ".gitignore", "makefile",  "cmakelists.txt"};
  return std::ranges::find(known, name) != known.end() || name.starts_with("._") ||
         name.starts_with(".#") || (name.starts_with('#') && name.ends_with('#')) ||
         strip_ending(name, {"~",     ".bak", ".orig", ".swp",   ".swo", ".c",     ".cc",  ".cpp",
                             ".cxx",  ".c++", ".h",    ".hpp",   ".cs",  ".go",    ".hs",  ".ipynb",
                             ".java", ".jl",  ".js",   ".kt",    ".ml",  ".pas",   ".php", ".pl",
                             ".py",   ".rb",  ".rs",   ".scala", ".sh",  ".swift", ".ts"});
}

std::optional<std::string> archive_stem(std::string_view name) {
  const std::string lowered = lower_case(name);
  std::string_view stem = lowered;
  const bool is_compressed = strip_ending(stem, {".gz", ".bz2", ".xz"});
  if (!strip_ending(stem, {".zip", ".7z", ".rar", ".tar", ".tgz", ".tbz", ".tbz2", ".txz"}) &&
      !is_compressed) {
    return std::nullopt;
  }
  return std::string(name.substr(0, stem.size()));
}

}  // namespace leaf
