// The replay player, and the data that it shows. web/replay_model.js has the same shapes as types.
#pragma once

#include <string>

#include "judge/base/language.hpp"
#include "judge/blower/judging/trace.hpp"
#include "judge/blower/rules/judgement.hpp"
#include "judge/formats/json.hpp"
#include "judge/task/pictures.hpp"

namespace leaf {

/// `reference_runs` are encoded, and may be empty.
Json yard_data(const Yard& yard, const std::string& label, const std::string& reference_runs);

/// `name` is whose moves they are, and `result` a line about their score.
Json answer_data(const Judgement& judgement, const PackedTrace& trace, const std::string& name,
                 const std::string& result, const Scoring& scoring, Language language);

/// The player's classes, as one script; and the same with what starts it on a page of its own.
std::string player_script();
std::string replay_script();

/// A page that needs no other file. `answer` may be null.
std::string standalone_replay(const std::string& title, const Json& yard, const Json& answer,
                              Language language);

}  // namespace leaf
