// Streams the legal moves of a move file, up to its first fault.
#pragma once

#include "judge/base/byte_source.hpp"
#include "judge/base/text_decoder.hpp"
#include "judgement.hpp"
#include "limits.hpp"
#include "line_scanner.hpp"

namespace leaf {

class MoveReader {
 public:
  MoveReader(ByteSource& source, const Limits& limits);

  /// False at the end of the file or at its first fault. Call finish() then.
  [[gnu::always_inline]] bool next(Move& move) {
    if (scanner_.next_plain_move(move)) {
      return is_legal(move) || reject_plain(move);
    }
    // A copy goes out of line, so that `move` itself can stay in registers.
    Move spelt;
    const bool has_more = next_in_any_spelling(spelt);
    move = spelt;
    return has_more;
  }

  /// The line of the last move.
  [[nodiscard]] std::uint64_t line_number() const { return scanner_.line_number(); }

  /// Why the moves stopped. A file over the size limit is too_large whatever it holds, so that the
  /// verdict is the same from a disk as from a pipe.
  Finding finish();

 private:
  [[nodiscard]] bool is_legal(Move move) const {
    return is_inside(move.from, yard_size_) && is_inside(move.to, yard_size_) &&
           distance(move.from, move.to) == 1;
  }

  bool next_in_any_spelling(Move& move);
  bool reject_plain(Move move);
  bool reject_move(Move move);
  bool reject(Fault fault);
  [[nodiscard]] Fault broken_rule(Move move) const;
  Fault fault_of_count(bool is_first);

  TextDecoder decoder_;
  LineScanner scanner_;
  int yard_size_;
  bool has_begun_ = false;
  Line line_;
  Finding finding_;
};

}  // namespace leaf
