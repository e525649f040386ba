#include "judge/formats/templates.hpp"

#include <kainjow/mustache.hpp>
#include <stdexcept>

#include "judge/assets/assets.hpp"
#include "judge/formats/translations.hpp"

namespace leaf {
namespace {

namespace mustache = kainjow::mustache;

mustache::data to_data(const Json& value) {
  if (value.is_object()) {
    mustache::data object;
    for (const auto& item : value.items()) {
      object.set(item.key(), to_data(item.value()));
    }
    return object;
  }
  if (value.is_array()) {
    mustache::data list(mustache::data::type::list);
    for (const Json& item : value) {
      list.push_back(to_data(item));
    }
    return list;
  }
  if (value.is_boolean() || value.is_null()) {
    return {value == true};
  }
  return value.is_string() ? value.get<std::string>() : value.dump();
}

}  // namespace

std::string render(const std::string& path, const Json& values, Language language) {
  mustache::data data = to_data(values);
  data.set("lang", std::string(code_of(language)));
  for (const Translation& text : translations()) {
    data.set("t_" + text.key, text.in(language));
  }
  for (const auto& file : assets()) {
    if (const std::size_t start = file.first.rfind("/_"); start != std::string_view::npos) {
      const std::string_view name = file.first.substr(start + 2);
      data.set(std::string(name.substr(0, name.find('.'))),
               mustache::partial([&file] { return std::string(file.second); }));
    }
  }
  mustache::mustache page(asset(path));
  std::string text = page.render(data);
  if (!page.is_valid()) {
    throw std::logic_error(path + ": " + page.error_message());
  }
  return text;
}

std::string script_safe_json(const Json& value) {
  std::string text;
  for (const char byte : value.dump(-1, ' ', true, Json::error_handler_t::replace)) {
    if (byte == '<') {
      text += "\\u003C";
    } else {
      text += byte;
    }
  }
  return text;
}

std::string style_sheet() {
  return "/*\n" + asset("LICENSE") + "*/\n" + asset("judge/formats/leaf.css");
}

}  // namespace leaf
