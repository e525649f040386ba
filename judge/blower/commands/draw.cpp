#include "judge/base/judge_error.hpp"
#include "judge/blower/arguments/yard_arguments.hpp"
#include "judge/blower/commands/blower_commands.hpp"
#include "judge/blower/pictures/picture.hpp"
#include "judge/blower/pictures/replay_page.hpp"
#include "judge/blower/rules/explanation.hpp"
#include "judge/command_line/file_arguments.hpp"
#include "judge/formats/translations.hpp"
#include "judge/system/atomic_write.hpp"

namespace leaf {
namespace {

class DrawCommand final : public Command {
 public:
  DrawCommand() : Command("draw", "Draw a yard and its moves, as a picture or a replay") {}

  void declare(Options& options) override {
    options.argument("INPUT", input_, "The yard; - is standard input");
    options.optional_argument("OUTPUT", moves_, "The moves; - is standard input");
    options.text("-o,--output", "FILE", picture_, "An .svg picture, or an .html replay")
        .is_required = true;
    options.text("--reference", "FILE", reference_, "Moves that the replay can lay over these");
    options.language(language_, "en");
    declare_yard_limits(options, limits_);
    declare_max_file_size(options, limits_);
  }

  ExitCode run(Console& console) override {
    const std::string extension = lower_case(Path(picture_).extension().string());
    if (extension != ".svg" && extension != ".html") {
      throw JudgeError(located(picture_, 0, "expected a name that ends in .svg or .html"));
    }
    for (const std::string& source : {input_, moves_, reference_}) {
      refuse_to_overwrite(source, picture_);
    }
    const Yard yard = read_yard_argument(input_, limits_);
    const std::string label = Path(input_).filename().string();
    const Language language = language_.value_or(Language::en);
    const Trace trace = follow(yard, moves_, console);
    if (extension == ".svg") {
      write_atomically(picture_, draw_svg(yard, trace, label));
    } else {
      const Json answer =
          !moves_.empty()
              ? answer_data(trace.judgement, packed(yard, trace), Path(moves_).filename().string(),
                            "", {.best = {}, .full = {}, .gives_hints = true}, language)
              : Json();
      const Json data = yard_data(yard, label, encode_runs(follow(yard, reference_, console).runs));
      write_atomically(picture_, standalone_replay(translated(Text::task_title, language), data,
                                                   answer, language));
    }
    return ExitCode::success;
  }

 private:
  // A file that is not valid is drawn all the same: that is when a picture helps most.
  static Trace follow(const Yard& yard, const std::string& path, Console& console) {
    if (path.empty()) {
      return {};
    }
    FileSource source = open_argument(path);
    Trace trace = trace_moves(yard, source);
    const Judgement& judgement = trace.judgement;
    if (!judgement.is_valid()) {
      console.warn(located(source.name(), judgement.finding.line, explain(judgement).message));
    }
    return trace;
  }

  std::string input_;
  std::string moves_;
  std::string picture_;
  std::string reference_;
  std::optional<Language> language_;
  Limits limits_;
};

}  // namespace

std::unique_ptr<Command> draw_command() { return std::make_unique<DrawCommand>(); }

}  // namespace leaf
