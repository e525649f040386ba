#include "judge/submissions/stored_ids.hpp"

#include "judge/base/judge_error.hpp"
#include "judge/contest/invitations.hpp"
#include "judge/submissions/listing.hpp"

namespace leaf {

Directory read_directory(const ContestFolder& folder, const Roster& roster, Warnings& warnings,
                         const ReceiptHandler& on_receipt) {
  std::set<std::string> invited;
  try {
    for (const auto& [hash, id] : read_invitations(folder)) {
      invited.insert(id);
    }
  } catch (const JudgeError& error) {
    warnings.emplace_back(error.what());
  }
  StoredIds stored;
  const auto read_receipts = [&](const Path& path, bool is_held) {
    const std::string id = path.filename().string();
    StoredId& own = (is_held ? stored.held : stored.filed)[id];
    if ((!on_receipt && (roster.knows(id) || invited.contains(id))) ||
        entry_type(path) != EntryType::folder) {
      return;
    }
    for (const Path& attempt : list_folder(path)) {
      const Receipt receipt =
          entry_type(attempt) == EntryType::folder ? read_receipt(attempt) : Receipt();
      note_receipt(own, receipt);
      if (on_receipt) {
        on_receipt(attempt, is_held, receipt);
      }
    }
  };
  Warnings told_by_scoring;
  for (const auto& [id, paths] : find_entrants(folder, Roster(), told_by_scoring)) {
    read_receipts(folder.submissions() / id, false);
  }
  for (const Path& path : list_folder(folder.held())) {
    if (entry_type(path) == EntryType::folder && !list_folder(path).empty()) {
      read_receipts(path, true);
    }
  }
  return {roster, std::move(invited), std::move(stored)};
}

void note_receipt(StoredId& stored, const Receipt& receipt) {
  if (!receipt.sender_name.empty()) {
    stored.names.push_back(receipt.sender_name);
  }
  if (!receipt.account.empty()) {
    stored.accounts.insert(receipt.account);
  }
  if (!receipt.doubt.empty()) {
    stored.doubt = receipt.doubt;
    stored.likely = receipt.likely;
  }
}

}  // namespace leaf
