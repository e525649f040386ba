// What the desk changes in a contest, with the functions of `leaf rule`, `who` and `invite`.
//
// Each change is one atomic write, under the lock that those commands take. A form says how many
// rulings its page had `seen`, and is refused if a later one is on the same subject.
#pragma once

#include "judge/contest/contest_folder.hpp"
#include "judge/desk/desk_form.hpp"

namespace leaf {

/// A field for each key that is to change, or `undo` with a key; and perhaps an `entrant`.
Response rule_from_desk(const ContestFolder& folder, const DeskForm& form);

/// `id`, and an `answer` of entrant, new, nobody or undo; for the first two, an `entrant`.
Response answer_from_desk(const ContestFolder& folder, const DeskForm& form);

/// Says how the file is read. With `confirm`, which the reading gives, its pupils are listed.
Response take_class_list(const ContestFolder& folder, const DeskForm& form);

/// A new link to `url` for each `entrant`, or else for everybody who is expected.
Response make_slips(const ContestFolder& folder, const DeskForm& form);

}  // namespace leaf
