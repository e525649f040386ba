// XML as a stream of events, read with expat in bounded memory.
#pragma once

#include <exception>
#include <functional>
#include <string>
#include <string_view>

#include "judge/base/byte_source.hpp"

namespace leaf {

/// All names are without their namespace, since each program picks its own prefixes.
struct XmlElement {
  std::string_view name;
  std::string_view parent;
  /// Names and values in turn, and then null.
  const char** attributes = nullptr;

  /// Empty if it is absent.
  [[nodiscard]] std::string_view operator[](std::string_view attribute) const;
};

struct XmlHandler {
  std::function<void(const XmlElement& element)> on_start;
  /// A text may come in pieces.
  std::function<void(std::string_view element, std::string_view text)> on_text = {};
  std::function<void(std::string_view element)> on_end = {};
};

/// The XML is broken, has a DOCTYPE, or is not what its reader can take.
struct BadXml : std::exception {};

/// What the handler throws passes through.
void read_xml(ByteSource& source, const XmlHandler& handler);

/// Reads the XML file at `path` within a workbook; false if there is none.
using WorkbookParts = std::function<bool(const std::string& path, const XmlHandler& handler)>;

}  // namespace leaf
