#include "judge/submissions/file_roles.hpp"

#include <algorithm>

#include "judge/base/text_decoder.hpp"
#include "judge/submissions/compression.hpp"
#include "judge/system/text.hpp"
#include "judge/task/file_names.hpp"

namespace leaf {
namespace {

// A Mac's resource fork, which mail programs send under the file's own name.
bool is_apple_double(std::string_view head) {
  return head.starts_with(std::string_view("\0\5\x16\7", 4));
}

// These are zip files too.
bool is_document(std::string_view name, std::string_view head) {
  MemorySource source(head);
  return TextDecoder(source, head.size()).kind() == FileKind::word ||
         is_one_of(lower_case(name.substr(name.rfind('.') + 1)),
                   "docx xlsx pptx odt ods odp pages numbers key epub jar apk npz sb3");
}

}  // namespace

bool is_archive(const Task* task, std::string_view name, std::string_view head) {
  if (archive_stem(name)) {
    return (task == nullptr || packing_of(head) != Packing::none ||
            !task->begins_like_answer(head)) &&
           !is_apple_double(head);
  }
  if (task != nullptr && !task->traits().has_text_answers &&
      task->test_named_by(name, {}).value_or(TestName()).is_exact) {
    return false;
  }
  return packing_of(head) != Packing::none && !is_document(name, head);
}

FileRole role_of(const Task& task, std::string_view name, EntryType type, PeekedSource& content,
                 const std::vector<int>& test_ids) {
  using Kind = Notice::Kind;
  if (is_clutter(name)) {
    return {};
  }
  if (type != EntryType::file) {
    return {{}, Kind::not_a_file};
  }
  if (is_apple_double(content.head())) {
    return {};
  }
  const std::optional<TestName> named = task.test_named_by(name, test_ids);
  const bool is_a_test = named && std::ranges::binary_search(test_ids, named->test);
  const bool is_named_so = task.is_named_as_input(name);
  if (is_a_test && (is_named_so || !named->is_exact) &&
      task.is_copy_of_input(named->test, content)) {
    return is_named_so ? FileRole() : FileRole{{}, Kind::copy_of_input, false, named->test};
  }
  if (is_named_so) {
    return task.is_input(content) ? FileRole() : FileRole{{}, Kind::not_an_input};
  }
  if (!named) {
    return {{}, Kind::unknown_name};
  }
  if (!named->is_exact && !task.begins_like_answer(content.head())) {
    return task.is_input(content) ? FileRole() : FileRole{{}, Kind::not_an_answer};
  }
  return is_a_test ? FileRole{named->test, {}, !named->is_exact && !task.traits().knows_answers}
                   : FileRole{{}, Kind::unknown_test};
}

}  // namespace leaf
