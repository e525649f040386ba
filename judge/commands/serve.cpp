#include "judge/base/judge_error.hpp"
#include "judge/commands/judge_commands.hpp"
#include "judge/commands/serving.hpp"

namespace leaf {
namespace {

class ServeCommand final : public Command {
 public:
  ServeCommand() : Command("serve", "Run the submission site, and the coach's desk") {}

  void declare(Options& options) override {
    options.argument("CONTEST", serving_.contest, "The contest folder");
    declare_serving(options, serving_);
    options.flag("--desk", serving_.has_desk, "Also serve the coach's page, and print its link");
  }

  ExitCode run(Console& console) override {
    if (!serving_.has_desk && (serving_.desk_port != 0 || !serving_.desk_host.empty())) {
      throw JudgeError("expected --desk with --desk-port or --desk-host, found none");
    }
    serve(serving_, console);
    return ExitCode::success;
  }

 private:
  Serving serving_;
};

}  // namespace

std::unique_ptr<Command> serve_command() { return std::make_unique<ServeCommand>(); }

}  // namespace leaf
