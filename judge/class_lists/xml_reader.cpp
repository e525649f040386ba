#include "judge/class_lists/xml_reader.hpp"

#include <expat.h>

#include <cstdlib>
#include <memory>
#include <vector>

#include "judge/system/late_library.hpp"

namespace leaf {
namespace {

LEAF_IMPORT(LEAF_LIBEXPAT, XML_Parse);
LEAF_IMPORT(LEAF_LIBEXPAT, XML_ParserCreate_MM);
LEAF_IMPORT(LEAF_LIBEXPAT, XML_ParserFree);
LEAF_IMPORT(LEAF_LIBEXPAT, XML_SetCharacterDataHandler);
LEAF_IMPORT(LEAF_LIBEXPAT, XML_SetElementHandler);
LEAF_IMPORT(LEAF_LIBEXPAT, XML_SetStartDoctypeDeclHandler);
LEAF_IMPORT(LEAF_LIBEXPAT, XML_SetUserData);
LEAF_IMPORT(LEAF_LIBEXPAT, XML_StopParser);

// Expat reuses its buffers, so a real file of any size asks for a few hundred KiB in all. One limit
// on that sum stops endless tags, endless nesting and endless new names alike.
constexpr std::size_t most_parser_memory = std::size_t{16} << 20;
thread_local std::size_t parser_memory = 0;

void* counted_realloc(void* block, std::size_t size) {
  parser_memory += size;
  return parser_memory > most_parser_memory ? nullptr : std::realloc(block, size);
}

constexpr char namespace_end = '|';

std::string_view local_name(std::string_view name) {
  return name.substr(name.rfind(namespace_end) + 1);
}

struct XmlParsing {
  XML_Parser parser;
  const XmlHandler& handler;
  std::vector<std::string> open = {""};
  std::exception_ptr fault = {};
};

// No exception may pass through expat, which is C.
void guarded(void* data, const auto& step) {
  auto& parsing = *static_cast<XmlParsing*>(data);
  try {
    if (!parsing.fault) {
      step(parsing.handler, parsing.open);
    }
  } catch (...) {
    parsing.fault = std::current_exception();
    XML_StopParser(parsing.parser, XML_FALSE);
  }
}

void on_xml_start(void* data, const char* name, const char** attributes) {
  guarded(data, [&](const XmlHandler& handler, std::vector<std::string>& open) {
    handler.on_start({local_name(name), open.back(), attributes});
    open.emplace_back(local_name(name));
  });
}

void on_xml_text(void* data, const char* text, int size) {
  guarded(data, [&](const XmlHandler& handler, const std::vector<std::string>& open) {
    if (handler.on_text) {
      handler.on_text(open.back(), {text, static_cast<std::size_t>(size)});
    }
  });
}

void on_xml_end(void* data, const char* /*name*/) {
  guarded(data, [](const XmlHandler& handler, std::vector<std::string>& open) {
    if (handler.on_end) {
      handler.on_end(open.back());
    }
    open.pop_back();
  });
}

// No workbook has one, and its entities could swell without end.
void on_xml_doctype(void* data, const char* /*name*/, const char* /*system*/,
                    const char* /*public*/, int /*has_subset*/) {
  guarded(data, [](const auto& /*handler*/, const auto& /*open*/) { throw BadXml(); });
}

}  // namespace

std::string_view XmlElement::operator[](std::string_view attribute) const {
  for (const char** pair = attributes; *pair != nullptr; pair += 2) {
    if (local_name(pair[0]) == attribute) {
      return pair[1];
    }
  }
  return {};
}

void read_xml(ByteSource& source, const XmlHandler& handler) {
  parser_memory = 0;
  const XML_Memory_Handling_Suite memory = {
      [](std::size_t size) { return counted_realloc(nullptr, size); }, counted_realloc, std::free};
  const std::unique_ptr<XML_ParserStruct, void (*)(XML_Parser)> parser(
      XML_ParserCreate_MM(nullptr, &memory, &namespace_end), XML_ParserFree);
  if (!parser) {
    throw std::bad_alloc();
  }
  XmlParsing parsing{parser.get(), handler};
  XML_SetUserData(parser.get(), &parsing);
  XML_SetElementHandler(parser.get(), on_xml_start, on_xml_end);
  XML_SetCharacterDataHandler(parser.get(), on_xml_text);
  XML_SetStartDoctypeDeclHandler(parser.get(), on_xml_doctype);
  std::vector<char> buffer(std::size_t{1} << 16);
  for (bool is_last = false; !is_last;) {
    const auto count = static_cast<int>(source.read(buffer.data(), buffer.size()));
    is_last = count == 0;
    if (XML_Parse(parser.get(), buffer.data(), count, is_last ? 1 : 0) != XML_STATUS_OK) {
      std::rethrow_exception(parsing.fault ? parsing.fault : std::make_exception_ptr(BadXml()));
    }
  }
}

}  // namespace leaf
