#include "judge/submissions/known_entrants.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "judge/contest/invitations.hpp"
#include "judge/rules/judge_error.hpp"
#include "judge/rules/unicode.hpp"
#include "judge/submissions/listing.hpp"
#include "judge/system/folding.hpp"
#include "judge/system/text.hpp"

namespace leaf {
namespace {

// Equal for IDs that a reader could take for one another.
std::string look_of_id(std::string_view id) {
  constexpr std::u32string_view foreign = U"аеорсухіοαν";
  constexpr std::u32string_view latin = U"aeopcyxioav";
  std::string look;
  const std::string plain = squashed(id);
  for (std::string_view rest = plain; !rest.empty();
       rest.remove_prefix(decode_first(rest).length)) {
    const char32_t character = decode_first(rest).character;
    const std::size_t twin = foreign.find(character);
    append_utf8(look, twin == std::u32string_view::npos ? character : latin[twin]);
  }
  return look.empty() ? std::string(id) : look;
}

std::string local_part(const std::string& id) {
  return is_address(id) ? id.substr(0, id.find('@')) : id;
}

// Lists and downloads put the given name first or last, and some drop accented letters.
std::set<std::string> name_forms(const std::string& name) {
  constexpr std::size_t most_words = 8;
  std::string ascii = folded(name);
  std::erase_if(ascii, [](char byte) { return (byte & 0x80) != 0; });
  std::set<std::string> forms;
  for (std::vector<std::string> words :
       {plain_words(name), plain_words(2 * ascii.size() > name.size() ? ascii : "")}) {
    for (std::size_t turn = 0; turn < std::min(words.size(), most_words); ++turn) {
      forms.insert(fmt::format("{}", fmt::join(words, "")));
      std::rotate(words.begin(), words.begin() + 1, words.end());
    }
  }
  return forms;
}

// As "team-1" and "team-2", or "pupil-a" and "pupil-b".
bool are_of_one_series(const std::string& a, const std::string& b) {
  const auto pattern = [](const std::string& id) {
    std::string text;
    for (std::string word : plain_words(id)) {
      const bool is_letter = word.size() == 1;
      std::erase_if(word, [&](char byte) { return is_letter || (byte >= '0' && byte <= '9'); });
      text += word + ' ';
    }
    return text;
  };
  return pattern(a) == pattern(b);
}

bool is_slip(const std::string& a, const std::string& b) {
  const std::size_t shorter = std::min(local_part(a).size(), local_part(b).size());
  const std::size_t most_edits = shorter >= 5 ? 2 : (shorter >= 3 ? 1 : 0);
  return std::max(a.size(), b.size()) - std::min(a.size(), b.size()) <= most_edits &&
         edit_distance(lower_case(a), lower_case(b)) <= most_edits && !are_of_one_series(a, b);
}

}  // namespace

KnownEntrants::KnownEntrants(const ContestFolder& folder, const Roster& roster, Warnings& warnings)
    : roster_(roster), submissions_(folder.submissions()) {
  for (const auto& [id, line] : roster.lines()) {
    declare(id);
    for (const std::string& alias : line.also) {
      declare(alias);
    }
  }
  for (const auto& [name, entrant] : roster.names()) {
    for (const std::string& form : name_forms(name)) {
      by_name_[form].insert(entrant);
    }
  }
  try {
    for (const auto& [hash, id] : read_invitations(folder)) {
      declare(id);
    }
  } catch (const JudgeError& error) {
    warnings.emplace_back(error.what());
  }
  Warnings told_by_scoring;
  for (const auto& [id, paths] : find_entrants(folder, Roster(), told_by_scoring)) {
    index(id);
    stored_.insert(id);
  }
}

void KnownEntrants::index(const std::string& id) {
  ids_.insert(id);
  by_folded_[folded(id)].insert(id);
  by_look_[look_of_id(local_part(id))].insert(id);
}

void KnownEntrants::declare(const std::string& id) {
  const bool is_folder_name = is_entrant_id(id);
  index(is_folder_name ? id : entrant_id_for(id));
  declared_.insert(roster_.entrant_of(id));
  if (const std::string form = squashed(id); !form.empty()) {
    by_name_[form].insert(roster_.entrant_of(id));
  }
}

std::string KnownEntrants::spelling_of(const std::string& id) const {
  const auto alike = by_folded_.find(folded(id));
  if (ids_.contains(id) || alike == by_folded_.end()) {
    return id;
  }
  const std::string& first = *alike->second.begin();
  for (const std::string& other : alike->second) {
    if (roster_.entrant_of(other) != roster_.entrant_of(first)) {
      throw JudgeError(fmt::format(
          "\"{}\" could be \"{}\" or \"{}\"; give one of those IDs, or join them with \"also\"", id,
          first, other));
    }
  }
  return first;
}

bool KnownEntrants::is_declared(const std::string& id) const {
  return declared_.contains(roster_.entrant_of(id));
}

std::set<std::string> KnownEntrants::named(const std::string& label) const {
  if (is_declared(label)) {
    return {roster_.entrant_of(label)};
  }
  const auto found = by_name_.find(squashed(label));
  return found == by_name_.end() ? std::set<std::string>() : found->second;
}

std::optional<std::string> KnownEntrants::add(const std::string& id, bool was_typed) {
  if (ids_.contains(id)) {
    return std::nullopt;
  }
  std::optional<std::string> other = lookalike_of(id);
  if (!other && was_typed) {
    other = near_miss(id, false);
  }
  index(id);
  return other ? std::optional(
                     fmt::format("\"{}\" is a new entrant, {}", id, how_to_join(id, *other)))
               : std::nullopt;
}

// Two lines of the roster are two people, and so are two addresses at different hosts.
std::optional<std::string> KnownEntrants::lookalike_of(const std::string& id) const {
  const std::string entrant = roster_.entrant_of(id);
  std::set<std::string> others = named(local_part(id));
  if (const auto alike = by_look_.find(look_of_id(local_part(id))); alike != by_look_.end()) {
    // A crowd of one name at many hosts must not cost its square.
    constexpr std::size_t most_compared = 50;
    std::copy_n(alike->second.begin(), std::min(alike->second.size(), most_compared),
                std::inserter(others, others.end()));
  }
  for (const std::string& other : others) {
    const std::string rival = roster_.entrant_of(other);
    const bool is_apart = roster_.find(entrant) != nullptr && roster_.find(rival) != nullptr;
    const bool is_other_host = is_address(id) && is_address(other) &&
                               look_of_id(id) != look_of_id(other) &&
                               look_of_id(local_part(id)) == look_of_id(local_part(other));
    if (rival != entrant && !is_apart && !is_other_host) {
      return other;
    }
  }
  return std::nullopt;
}

std::optional<std::string> KnownEntrants::near_miss(const std::string& id,
                                                    bool undeclared_only) const {
  for (const std::string& other : undeclared_only ? stored_ : ids_) {
    if (!(undeclared_only && is_declared(other)) && is_slip(id, other)) {
      return other;
    }
  }
  return std::nullopt;
}

std::string KnownEntrants::how_to_join(const std::string& id, const std::string& other) const {
  const bool keeps_other = roster_.find(roster_.entrant_of(id)) == nullptr;
  return fmt::format(
      "close to \"{}\". If they are one entrant, put this under \"entrants:\" in contest.yaml: "
      "\"{}\": {{also: [\"{}\"]}}. If not, give each a line there",
      other, roster_.entrant_of(keeps_other ? other : id), keeps_other ? id : other);
}

void KnownEntrants::warn(Warnings& warnings) const {
  std::set<std::string> told;
  std::set<std::string> present;
  for (const std::string& id : stored_) {
    present.insert(roster_.entrant_of(id));
    if (const std::optional<std::string> other = lookalike_of(id); other && !told.contains(id)) {
      told.insert({id, *other, roster_.entrant_of(*other)});
      const RosterLine* line = roster_.find(roster_.entrant_of(*other));
      warnings.push_back(located(
          line == nullptr ? submissions_.string() : line->file, line == nullptr ? 0 : line->line,
          fmt::format("\"{}\" is ranked apart, though {}", id, how_to_join(id, *other))));
    }
  }
  for (const auto& [entrant, line] : roster_.lines()) {
    std::vector<std::string> ids = line.also;
    if (!present.contains(entrant)) {
      ids.push_back(entrant);
    }
    for (const std::string& id : ids) {
      const std::optional<std::string> other =
          stored_.contains(id) ? std::nullopt : near_miss(id, true);
      if (other && told.insert(*other).second) {
        warnings.push_back(
            located(line.file, line.line,
                    fmt::format("\"{}\" matches nobody, and is {}", id, how_to_join(id, *other))));
      }
    }
  }
}

}  // namespace leaf
