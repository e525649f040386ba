#include "move_reader.hpp"

namespace leaf {
namespace {

Fault fault_of_kind(FileKind kind) {
  switch (kind) {
    case FileKind::rtf:
      return Fault::rtf;
    case FileKind::pdf:
      return Fault::pdf;
    case FileKind::word:
      return Fault::word;
    case FileKind::archive:
      return Fault::archive;
    case FileKind::text:
      break;
  }
  return Fault::none;
}

// A heading has letters and fewer numbers than a move: "Test 1", "x,y,p,q", "8 moves".
bool is_heading(const Line& line) {
  bool has_letter = false;
  int numbers = 0;
  bool in_number = false;
  for (const char byte : line.text) {
    has_letter = has_letter || (byte >= 'a' && byte <= 'z') || (byte >= 'A' && byte <= 'Z');
    const bool is_digit = byte >= '0' && byte <= '9';
    numbers += is_digit && !in_number ? 1 : 0;
    in_number = is_digit;
  }
  return has_letter && (numbers < 3 || (line.count == 0 && line.text.front() == '#'));
}

Fault fault_of_stray(const Line& line, bool is_first) {
  if (line.stray == Stray::control) {
    return Fault::binary;
  }
  if (is_first && is_heading(line)) {
    return Fault::title;
  }
  if (line.stray == Stray::punctuation) {
    return Fault::punctuation;
  }
  return line.stray == Stray::decimal_point ? Fault::decimal_point : Fault::stray_character;
}

}  // namespace

MoveReader::MoveReader(ByteSource& source, const Limits& limits)
    : decoder_(source, limits.max_file_size), scanner_(decoder_), yard_size_(limits.yard_size) {}

Finding MoveReader::finish() {
  if (decoder_.is_too_large()) {
    finding_ = {};
    finding_.fault = Fault::too_large;
  }
  return finding_;
}

// The first line always comes this way, since the scanner's buffer starts empty.
bool MoveReader::next_in_any_spelling(Move& move) {
  if (!scanner_.next(line_)) {
    return false;
  }
  const bool is_first = !has_begun_;
  has_begun_ = true;
  if (decoder_.kind() != FileKind::text) {
    return reject(fault_of_kind(decoder_.kind()));
  }
  if (line_.stray != Stray::none) {
    return reject(fault_of_stray(line_, is_first));
  }
  if (line_.count != line_.values.size()) {
    return reject(fault_of_count(is_first));
  }
  move = {{line_.values[0], line_.values[1]}, {line_.values[2], line_.values[3]}};
  return is_legal(move) || reject_move(move);
}

bool MoveReader::reject_plain(Move move) {
  line_ = {};
  line_.number = scanner_.line_number();
  line_.count = line_.values.size();
  line_.is_terminated = true;
  line_.text = std::to_string(move.from.x) + ' ' + std::to_string(move.from.y) + ' ' +
               std::to_string(move.to.x) + ' ' + std::to_string(move.to.y);
  return reject_move(move);
}

bool MoveReader::reject_move(Move move) {
  finding_.move = move;
  return reject(broken_rule(move));
}

bool MoveReader::reject(Fault fault) {
  finding_.fault = fault;
  finding_.line = line_.number;
  finding_.text = line_.text;
  finding_.count = line_.count;
  finding_.stray_character = line_.stray_character;
  finding_.ends_abruptly = !line_.is_terminated;
  return false;
}

Fault MoveReader::broken_rule(Move move) const {
  if (!is_inside(move.from, yard_size_) || !is_inside(move.to, yard_size_)) {
    return Fault::outside_yard;
  }
  if (move.from == move.to) {
    return Fault::same_cell;
  }
  return move.from.x != move.to.x && move.from.y != move.to.y ? Fault::diagonal : Fault::too_far;
}

// What a line with the wrong number of numbers means depends on the line after it.
Fault MoveReader::fault_of_count(bool is_first) {
  if (line_.count > 4) {
    return line_.count % 4 == 0 ? Fault::several_moves : Fault::wrong_count;
  }
  Line following;
  const bool is_last = !scanner_.next(following);
  if (is_first && line_.count == 1) {
    const bool pile_follows = !is_last && following.stray == Stray::none && following.count == 2;
    return pile_follows ? Fault::input_as_output : Fault::move_count;
  }
  return is_last ? Fault::truncated : Fault::wrong_count;
}

}  // namespace leaf
