#include "judge/checker_task/markdown.hpp"

#include <cmark-gfm-core-extensions.h>
#include <cmark-gfm.h>

#include <boost/filesystem/operations.hpp>
#include <mutex>

#include "judge/base/judge_error.hpp"
#include "judge/base/text_decoder.hpp"
#include "judge/base/unicode.hpp"
#include "judge/system/late_library.hpp"
#include "judge/system/sha256.hpp"
#include "judge/system/text.hpp"

namespace leaf {

namespace {

LEAF_IMPORT(LEAF_LIBCMARK, cmark_find_syntax_extension);
LEAF_IMPORT(LEAF_LIBCMARK, cmark_get_default_mem_allocator);
LEAF_IMPORT(LEAF_LIBCMARK, cmark_iter_free);
LEAF_IMPORT(LEAF_LIBCMARK, cmark_iter_get_node);
LEAF_IMPORT(LEAF_LIBCMARK, cmark_iter_new);
LEAF_IMPORT(LEAF_LIBCMARK, cmark_iter_next);
LEAF_IMPORT(LEAF_LIBCMARK, cmark_node_free);
LEAF_IMPORT(LEAF_LIBCMARK, cmark_node_get_start_line);
LEAF_IMPORT(LEAF_LIBCMARK, cmark_node_get_type);
LEAF_IMPORT(LEAF_LIBCMARK, cmark_node_get_url);
LEAF_IMPORT(LEAF_LIBCMARK, cmark_node_set_url);
LEAF_IMPORT(LEAF_LIBCMARK, cmark_parser_attach_syntax_extension);
LEAF_IMPORT(LEAF_LIBCMARK, cmark_parser_feed);
LEAF_IMPORT(LEAF_LIBCMARK, cmark_parser_finish);
LEAF_IMPORT(LEAF_LIBCMARK, cmark_parser_free);
LEAF_IMPORT(LEAF_LIBCMARK, cmark_parser_get_syntax_extensions);
LEAF_IMPORT(LEAF_LIBCMARK, cmark_parser_new);
LEAF_IMPORT(LEAF_LIBCMARK, cmark_render_html);
LEAF_IMPORT(LEAF_LIBCMARK_EXTENSIONS, cmark_gfm_core_extensions_ensure_registered);

// Empty if it is no such picture.
std::string as_data_url(const Path& picture, const Path& folder) {
  const std::string extension = lower_case(picture.extension().string());
  if (!is_one_of(extension, ".png .jpg .jpeg .gif .webp") ||
      target_type(picture) != EntryType::file ||
      !boost::filesystem::canonical(picture).string().starts_with(
          boost::filesystem::canonical(folder).string() + '/')) {
    return "";
  }
  return "data:image/" + (extension == ".jpg" ? "jpeg" : extension.substr(1)) + ";base64," +
         base64(read_file(picture));
}

void embed_pictures(cmark_node* document, const Path& file, const Path& folder,
                    std::vector<std::string>& warnings) {
  const std::unique_ptr<cmark_iter, void (*)(cmark_iter*)> walk(cmark_iter_new(document),
                                                                cmark_iter_free);
  for (cmark_event_type event{}; (event = cmark_iter_next(walk.get())) != CMARK_EVENT_DONE;) {
    cmark_node* node = cmark_iter_get_node(walk.get());
    if (event != CMARK_EVENT_ENTER || cmark_node_get_type(node) != CMARK_NODE_IMAGE) {
      continue;
    }
    const std::string name = cmark_node_get_url(node);
    if (name.starts_with("data:")) {
      continue;
    }
    const std::string url = as_data_url(file.parent_path() / name, folder);
    if (url.empty()) {
      warnings.push_back(
          located(file.string(), cmark_node_get_start_line(node),
                  "expected a PNG, JPEG, GIF or WebP picture within task/, found \"" + name +
                      "\"; it is not shown"));
    }
    cmark_node_set_url(node, url.c_str());
  }
}

}  // namespace

std::string markdown_as_html(const Path& file, const Path& folder,
                             std::vector<std::string>& warnings) {
  FileSource source(file.string());
  TextDecoder decoder(source, 2 * largest_small_file);
  const std::string bytes = read_all(decoder, file.string(), largest_small_file);
  // This keeps the accents of a file in a Windows code page.
  std::string text;
  for (std::string_view rest = bytes; !rest.empty();
       rest.remove_prefix(decode_first(rest).length)) {
    append_utf8(text, decode_first(rest).character);
  }
  // Its extensions change tables that all parsers share.
  static std::mutex mutex;
  const std::scoped_lock lock(mutex);
  cmark_gfm_core_extensions_ensure_registered();
  constexpr int options = CMARK_OPT_SAFE | CMARK_OPT_VALIDATE_UTF8;
  const std::unique_ptr<cmark_parser, void (*)(cmark_parser*)> parser(cmark_parser_new(options),
                                                                      cmark_parser_free);
  for (const char* extension : {"table", "strikethrough", "autolink"}) {
    cmark_parser_attach_syntax_extension(parser.get(), cmark_find_syntax_extension(extension));
  }
  cmark_parser_feed(parser.get(), text.data(), text.size());
  const std::unique_ptr<cmark_node, void (*)(cmark_node*)> document(
      cmark_parser_finish(parser.get()), cmark_node_free);
  embed_pictures(document.get(), file, folder, warnings);
  const std::unique_ptr<char, void (*)(void*)> html(
      cmark_render_html(document.get(), options, cmark_parser_get_syntax_extensions(parser.get())),
      cmark_get_default_mem_allocator()->free);
  return html.get();
}

}  // namespace leaf
