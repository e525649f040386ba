// Reads from a contest's folder who has shown up in it.
#pragma once

#include <functional>
#include <string>

#include "judge/contest/contest.hpp"
#include "judge/identity/directory.hpp"
#include "judge/submissions/receipt.hpp"

namespace leaf {

/// Gets an attempt's folder, whether it is held, and its receipt.
using ReceiptHandler = std::function<void(const Path& attempt, bool is_held, const Receipt&)>;

/// `roster` must outlive it. Invitations that cannot be read are a warning. Without `on_receipt`,
/// the receipts of declared entrants are not read.
Directory read_directory(const ContestFolder& folder, const Roster& roster, Warnings& warnings,
                         const ReceiptHandler& on_receipt = {});

void note_receipt(StoredId& stored, const Receipt& receipt);

}  // namespace leaf
