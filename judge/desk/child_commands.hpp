// What the desk does by running a command of this very program.
//
// Mail is parsed in a forked process, which a server with busy threads cannot start safely. And a
// download is then exactly what the terminal would give. What the command says on standard error
// comes back as `said`, or for a download in the header Leaf-Said, as a JSON list.
#pragma once

#include "judge/contest/contest_folder.hpp"
#include "judge/desk/desk_form.hpp"

namespace leaf {

/// The form's files; perhaps with an `entrant`, `split` or a `time`.
Response run_import(const ContestFolder& folder, const DeskForm& form);
Response run_copies(const ContestFolder& folder, const DeskForm& form);
/// A row for everybody, as CSV; perhaps with `semicolons`.
Response run_score(const ContestFolder& folder, const DeskForm& form);
/// These two give a zip. The report has replays only with `solutions`.
Response run_feedback(const ContestFolder& folder, const DeskForm& form);
Response run_report(const ContestFolder& folder, const DeskForm& form);

}  // namespace leaf
