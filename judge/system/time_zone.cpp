#include "judge/system/time_zone.hpp"

#include <fmt/format.h>
#include <glib.h>

#include <algorithm>

#include "judge/base/judge_error.hpp"
#include "judge/base/unicode.hpp"
#include "judge/system/late_library.hpp"
#include "judge/system/text.hpp"

namespace leaf {
namespace {

LEAF_IMPORT(LEAF_LIBGLIB, g_time_zone_find_interval);
LEAF_IMPORT(LEAF_LIBGLIB, g_time_zone_get_abbreviation);
LEAF_IMPORT(LEAF_LIBGLIB, g_time_zone_get_offset);
LEAF_IMPORT(LEAF_LIBGLIB, g_time_zone_new_identifier);
LEAF_IMPORT(LEAF_LIBGLIB, g_time_zone_unref);

// What the clock shows, as if that were UTC.
std::optional<Time> wall_time(std::string_view text) { return parse_time(std::string(text) + 'Z'); }

gint interval_at(GTimeZone* rules, Time time) {
  return g_time_zone_find_interval(rules, G_TIME_TYPE_UNIVERSAL, time.time_since_epoch().count());
}

}  // namespace

std::optional<TimeZone> TimeZone::named(const std::string& name) {
  const bool is_a_place = contains(name, "/") && !name.starts_with('/') &&
                          !name.starts_with("Etc/GMT") &&
                          name.find_first_of(".,:") == std::string::npos;
  GTimeZone* rules =
      is_a_place || name == "UTC" ? g_time_zone_new_identifier(name.c_str()) : nullptr;
  if (rules == nullptr) {
    return std::nullopt;
  }
  TimeZone zone;
  zone.name_ = name;
  zone.rules_ = std::shared_ptr<GTimeZone>(rules, [](GTimeZone* each) { g_time_zone_unref(each); });
  return zone;
}

std::chrono::seconds TimeZone::offset_at(Time time) const {
  auto* rules = static_cast<GTimeZone*>(rules_.get());
  return std::chrono::seconds(g_time_zone_get_offset(rules, interval_at(rules, time)));
}

std::vector<Time> TimeZone::moments_of(std::string_view text) const {
  if (const std::optional<Time> exact = parse_time(text)) {
    return {*exact};
  }
  const std::optional<Time> wall = wall_time(text);
  std::vector<Time> moments;
  if (!wall || !rules_) {
    return moments;
  }
  // Its offset is the one from before any change near it, or the one from after.
  for (const Time near : {*wall - std::chrono::days(1), *wall + std::chrono::days(1)}) {
    const Time moment = *wall - offset_at(near);
    if (moment + offset_at(moment) == *wall && std::ranges::count(moments, moment) == 0) {
      moments.push_back(moment);
    }
  }
  return moments;
}

std::string TimeZone::expected_for(std::string_view text) const {
  const std::vector<Time> moments = moments_of(text);
  if (!rules_) {
    return std::string(time_form) +
           (wall_time(text) ? R"(, or else "timezone" in contest.yaml,)" : "");
  }
  if (moments.size() > 1) {
    return fmt::format("{} or {}, as clocks in {} show this time twice,", iso_time(moments[0]),
                       iso_time(moments[1]), name_);
  }
  return wall_time(text) ? fmt::format("a time that clocks in {} do not skip", name_)
                         : "a time such as 2026-03-01 18:00";
}

Time TimeZone::moment_of(std::string_view text, const std::string& what) const {
  const std::vector<Time> moments = moments_of(text);
  if (moments.size() != 1) {
    const std::string expected = expected_for(text);
    throw JudgeError(fmt::format("{}: expected {}{} found {}", what, expected,
                                 expected.ends_with(',') ? "" : ",", quote(text)));
  }
  return moments.front();
}

std::string TimeZone::readable(Time time, Language language) const {
  if (!rules_) {
    return readable_time(time, language);
  }
  auto* rules = static_cast<GTimeZone*>(rules_.get());
  const std::string abbreviation = g_time_zone_get_abbreviation(rules, interval_at(rules, time));
  const std::string text = readable_time(time + offset_at(time), language);
  // Many zones have no letters, and go by their offset.
  return abbreviation.find_first_of("+-") == 0 ? text + abbreviation
                                               : text.substr(0, text.rfind(' ') + 1) + abbreviation;
}

}  // namespace leaf
