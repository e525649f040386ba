// The only code that prints. Results go to standard output, and everything else to standard error.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "judge/base/byte_source.hpp"
#include "judge/formats/text_table.hpp"
#include "judge/system/stopwatch.hpp"

namespace leaf {

class Console {
 public:
  Console();

  /// Whether results may be coloured: on a terminal, and without NO_COLOR.
  [[nodiscard]] bool has_colour() const { return output_colour_; }
  [[nodiscard]] Screen screen() const;

  /// Bytes of the result, as they are. A failed write is a JudgeError.
  void write(std::string_view bytes);
  /// A line of the result, made printable.
  void print(std::string_view line, Style style = Style::plain);
  /// To the file, or to standard output if `path` is empty or "-".
  void deliver(ByteSource& content, const std::string& path);

  void note(std::string_view line);
  void warn(std::string_view line);
  /// For libraries to add to. They are printed before the next output, even if that is an error.
  std::vector<std::string>& warnings() { return warnings_; }
  void flush_warnings();
  void error(std::string_view line);

  /// Replaces the status line, on a terminal only, and ten times a second at most. Any other output
  /// clears it.
  void show_progress(std::string_view line);
  void clear_progress();

 private:
  void tell(std::string_view label, Style style, std::string_view line);

  bool output_colour_;
  bool error_colour_;
  bool can_show_progress_;
  bool is_showing_progress_ = false;
  std::vector<std::string> warnings_;
  Stopwatch stopwatch_;
  double next_progress_at_ = 0;
};

}  // namespace leaf
