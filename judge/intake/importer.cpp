#include "judge/intake/importer.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "judge/base/judge_error.hpp"
#include "judge/identity/fits.hpp"
#include "judge/identity/safe_names.hpp"
#include "judge/intake/arrival_reader.hpp"
#include "judge/intake/attempt_draft.hpp"
#include "judge/intake/division.hpp"
#include "judge/system/descriptor.hpp"
#include "judge/system/text.hpp"
#include "judge/task/file_names.hpp"

namespace leaf {
namespace {

NewAttempt whole_of(const Arrival& arrival) {
  const Bundle& first = arrival.bundles.front();
  return {arrival.source, arrival.all_files(), {},           arrival.time,
          arrival.mark,   first.sender.name,   first.message};
}

// An earlier import may have held what this one has filed.
void stop_holding(Filing& filing, const Arrival& arrival) {
  if (filing.has_waiting()) {
    filing.stop_holding(digest_of(arrival.all_files(), arrival.mark));
  }
}

void tell_notes(const Filing& filing, const Arrival& arrival) {
  for (const std::string& note : arrival.notes) {
    filing.warn(arrival.source, note);
  }
}

// Each e-mail is an attempt, and all the rest together make one.
void file_for(Filing& filing, const Attribution& owner, const std::vector<Arrival>& arrivals) {
  NewAttempt rest{"", {}, owner};
  std::vector<const Arrival*> in_rest;
  for (const Arrival& arrival : arrivals) {
    NewAttempt whole = whole_of(arrival);
    if (arrival.is_mail()) {
      whole.owner = owner;
      whole.sender_name.clear();
      filing.guarded([&] {
        if (filing.file(whole) == Filing::Outcome::filed) {
          tell_notes(filing, arrival);
        }
        stop_holding(filing, arrival);
      });
    } else {
      rest.source += (rest.source.empty() ? "" : ", ") + arrival.source;
      rest.files.insert(rest.files.end(), whole.files.begin(), whole.files.end());
      in_rest.push_back(&arrival);
    }
  }
  if (!in_rest.empty() && filing.guarded([&] { filing.file(rest); })) {
    std::ranges::for_each(in_rest, [&](const Arrival* each) { stop_holding(filing, *each); });
  }
}

// Files one arrival, as its answers were attributed.
class ArrivalFiler {
 public:
  ArrivalFiler(Filing& filing, const Arrival& arrival, const Claims& claims,
               const Attributions& attributions)
      : filing_(filing),
        arrival_(arrival),
        claims_(claims),
        attributions_(attributions),
        whole_(whole_of(arrival)) {}

  void run() {
    const Bundle& first = arrival_.bundles.front();
    if (!arrival_.is_mail() && first.claims.empty()) {
      filing_.report_no_answer(arrival_.source, first.contents);
      return;
    }
    const bool has_doubt = std::ranges::any_of(
        first.claims, [&](std::size_t at) { return attributions_[at]->is_held; });
    // What is filed already stays where it is. A folder's digest lacks its name.
    whole_.owner.id = has_doubt || arrival_.folder.empty() ? "" : entrant_id_for(arrival_.folder);
    const bool is_named =
        arrival_.is_mail() || !arrival_.folder.empty() ||
        (first.files.size() == 1 && !first.contents.archives.empty() && arrival_.mark.empty());
    if ((is_named || has_doubt) && !filing_.options().splits && filing_.report_if_filed(whole_)) {
      return;
    }
    if (has_doubt && attributions_[first.claims.front()]->id.empty()) {
      throw JudgeError(located(arrival_.source, 0,
                               "not filed: expected --entrant to say whose " +
                                   first.contents.answers.front().path + " is"));
    }
    const int errors_before = filing_.errors();
    std::ranges::for_each(arrival_.bundles, [&](const Bundle& bundle) { take(bundle); });
    // An e-mail is kept whole if all of it is one entrant's.
    if (arrival_.is_mail() && is_one_entrants_ && !parts_.empty()) {
      whole_.owner = parts_.front().attempt.owner;
      whole_.sender_name = parts_.front().attempt.sender_name;
      parts_.front().attempt = whole_;
      parts_.resize(1);
    }
    for (Part& part : parts_) {
      filing_.guarded([&] { file(part); });
    }
    if (is_new_) {
      tell_notes(filing_, arrival_);
    }
    if (filing_.errors() == errors_before) {
      stop_holding(filing_, arrival_);
    }
    if (first_held_ != nullptr) {
      tell_of_held(*first_held_);
    }
  }

 private:
  struct Part {
    NewAttempt attempt;
    // Warnings to give if it is new.
    std::vector<std::string> notes;
  };

  void take(const Bundle& bundle) {
    const bool is_attached = &bundle != &arrival_.bundles.front();
    if (bundle.claims.empty()) {
      is_one_entrants_ = is_one_entrants_ && !is_attached && bundle.files.empty();
      filing_.remark_on(bundle.contents);
      if (is_attached && !bundle.contents.answers.empty()) {
        filing_.pass_over(arrival_.source, "the message that it forwards is your own");
      } else if (is_attached && bundle.sender.address != arrival_.bundles.front().sender.address) {
        filing_.pass_over(
            arrival_.source,
            "no answer was found in the attached e-mail from " + bundle.sender.address,
            std::string(no_answer));
      }
      return;
    }
    Division division =
        divide(arrival_, bundle, claims_, attributions_, filing_.reader().unpacking);
    std::ranges::for_each(division.faults, [&](const std::string& fault) { filing_.error(fault); });
    const Contents rest = filing_.reader().read(division.rest, true);
    filing_.remark_on(rest);
    for (const AnswerPath& answer : rest.answers) {
      filing_.error(located(arrival_.source, 0,
                            "not filed: " + answer.path + "; unpack it, and import the folder"));
    }
    is_one_entrants_ = is_one_entrants_ && division.rest.empty();
    for (Share& share : division.shares) {
      if (share.owner) {
        add_part(bundle, share);
      } else {
        is_one_entrants_ = false;
        filing_.report_no_answer(share.source, filing_.reader().read(share.files));
      }
    }
  }

  void add_part(const Bundle& bundle, Share& share) {
    const Attribution& owner = *share.owner;
    const Claim& claim = claims_[owner.claim];
    Part part{{share.source, std::move(share.files), owner, arrival_.time, arrival_.mark}, {}};
    part.attempt.account = share.account;
    if (arrival_.is_mail()) {
      part.attempt.mark += " for " + (claim.is_of_mail() && !owner.is_held ? claim.text : owner.id);
      part.attempt.sender_name = claim.name;
      part.attempt.message = claim.kind == Claim::Kind::sender ? bundle.message : std::nullopt;
      note_forwarding(bundle, part);
    } else if (claim.parent == no_claim) {
      note_saved_copies(bundle, part);
    }
    if (!owner.remark.empty()) {
      part.notes.push_back(owner.remark);
    }
    if (share.is_marked_late) {
      part.notes.emplace_back("Canvas marks it as late; it is dated by this import, or by --time");
    }
    const Attribution& first = parts_.empty() ? owner : parts_.front().attempt.owner;
    is_one_entrants_ = is_one_entrants_ && first.id == owner.id && first.is_held == owner.is_held;
    parts_.push_back(std::move(part));
  }

  // A forwarder could forge any inner time.
  void note_forwarding(const Bundle& bundle, Part& part) const {
    const Attribution& owner = part.attempt.owner;
    if (claims_[owner.claim].parent == no_claim) {
      return;
    }
    const bool has_own_time =
        bundle.received && bundle.received != arrival_.time && !filing_.options().time;
    part.notes.push_back(fmt::format(
        "{} passed on the answers of {}{}", arrival_.bundles.front().sender.address, owner.id,
        has_own_time
            ? fmt::format(". They are dated by the forwarding; their own message says {}, which "
                          "--time can give",
                          iso_time(*bundle.received))
            : ""));
  }

  // Attachments that several pupils gave one name are saved as "leaf.zip", "leaf (1).zip" and so
  // on.
  void note_saved_copies(const Bundle& bundle, Part& part) const {
    if (filing_.directory().is_declared(part.attempt.owner.id)) {
      return;
    }
    std::map<int, std::string> first;
    for (const auto& [path, test] : bundle.contents.answers) {
      const std::string& other = first.emplace(test, path).first->second;
      const bool are_packed_apart = !arrival_.folder.empty() &&
                                    archive_stem(parts_of(path).front()) &&
                                    parts_of(path).front() != parts_of(other).front();
      if (path != other && (are_packed_apart || contains(path + other, "(1)"))) {
        part.notes.push_back(
            fmt::format("{} and {} both answer test {}, and both count for {}. If they are several "
                        "people's, remove that entrant's folder, and import each with --entrant",
                        other, path, test, part.attempt.owner.id));
        return;
      }
    }
  }

  const std::string& digest() {
    if (digest_.empty()) {
      digest_ = digest_of(whole_.files, whole_.mark);
    }
    return digest_;
  }

  void file(Part& part) {
    NewAttempt& attempt = part.attempt;
    attempt.arrival = attempt.owner.is_held ? digest() : "";
    attempt.origin =
        arrival_.is_mail() && filing_.options().splits && !attempt.owner.is_held ? digest() : "";
    const Filing::Outcome outcome = filing_.file(attempt);
    if (outcome == Filing::Outcome::filed) {
      is_new_ = true;
      for (const std::string& note : part.notes) {
        filing_.warn(attempt.source, note);
      }
    } else if (outcome == Filing::Outcome::held && first_held_ == nullptr) {
      first_held_ = &attempt;
    }
  }

  void tell_of_held(const NewAttempt& held) {
    const bool is_all_held =
        std::ranges::all_of(parts_, [](const Part& part) { return part.attempt.owner.is_held; });
    std::string text =
        "not filed: " + held.owner.doubt + ". It waits for your answer to a question";
    if (std::ranges::any_of(parts_,
                            [](const Part& part) { return part.attempt.owner.can_split; })) {
      text +=
          ". Or, if those names are entrants': " + filing_.command(arrival_.arguments + " --split");
    }
    if (is_all_held) {
      text += ". Or, if it is all one entrant's: " +
              filing_.command(arrival_.arguments + " --entrant ID");
    }
    filing_.error_for_held(located(is_all_held ? arrival_.source : held.source, 0, text));
  }

  Filing& filing_;
  const Arrival& arrival_;
  const Claims& claims_;
  const Attributions& attributions_;
  NewAttempt whole_;
  std::string digest_;
  std::vector<Part> parts_;
  bool is_one_entrants_ = true;
  bool is_new_ = false;
  const NewAttempt* first_held_ = nullptr;
};

Attribution typed_entrant(const Filing& filing, const ImportLog& log) {
  const std::string& text = filing.options().entrant;
  const Fit fit = fit_typed(filing.directory(), text);
  check_entrant_id(fit.id);
  if (const std::string slip = slip_warning(filing.directory(), fit.id); !slip.empty()) {
    log.on_warning(slip);
  }
  Attribution owner{no_claim, fit.id};
  owner.loose_label = fit.is_loose ? text : "";
  return owner;
}

}  // namespace

ImportSummary import_paths(const ContestFolder& folder, const std::vector<Path>& paths,
                           const ImportOptions& options, const ImportLog& log) {
  read_settings(folder);
  // Two imports at once would each file the same message. A dry run writes nothing, not even a
  // lock.
  std::optional<FolderLock> lock;
  if (!options.is_dry_run) {
    lock.emplace(
        folder.root(), [&] { log.on_warning("waiting for another import into this contest"); },
        "import");
    remove_abandoned_drafts(folder);
  }
  Filing filing(folder, options, log);
  if (!options.entrant.empty()) {
    const Attribution owner = typed_entrant(filing, log);
    file_for(filing, owner, read_arrivals(filing, paths).all);
    return filing.finish();
  }
  const Arrivals arrivals = read_arrivals(filing, paths);
  const Attributions attributions = attribute(filing.directory(), arrivals.claims, options.splits);
  for (const Arrival& arrival : arrivals.all) {
    filing.guarded([&] { ArrivalFiler(filing, arrival, arrivals.claims, attributions).run(); });
  }
  return filing.finish();
}

}  // namespace leaf
