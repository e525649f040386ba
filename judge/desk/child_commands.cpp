#include "judge/desk/child_commands.hpp"

#include <fmt/format.h>

#include <boost/filesystem/operations.hpp>

#include "judge/base/judge_error.hpp"
#include "judge/submissions/listing.hpp"
#include "judge/system/child_process.hpp"
#include "judge/system/text.hpp"
#include "judge/system/zip.hpp"

namespace leaf {
namespace {

constexpr std::uint64_t largest_output = std::uint64_t{1} << 30;

struct Ran {
  std::string output;
  std::vector<std::string> said;
};

// A command may exit with 2 and still have a result, such as standings that are incomplete. One
// with no result is a JudgeError.
Ran run_leaf(const std::string& command, const ContestFolder& folder,
             const std::vector<std::string>& arguments, const Path& within = {}) {
  // That path holds even if leaf has been built anew meanwhile.
  std::vector<std::string> words = {"/proc/self/exe", command,
                                    boost::filesystem::absolute(folder.root()).string()};
  words.insert(words.end(), arguments.begin(), arguments.end());
  ChildProcess child(words, "", [] { return false; },
                     {.folder = within.string(), .most_errors_kept = std::size_t{1} << 20});
  Ran ran{read_all(child, "leaf " + command, largest_output), {}};
  const std::optional<std::string> failure = child.finish();
  for (const std::string_view line : split(child.errors(), "\n")) {
    // Indented lines say what to type about a question, which the desk asks in its own way.
    if (!line.starts_with(' ')) {
      ran.said.emplace_back(line);
    }
  }
  if (failure && (ran.output.empty() || child.exit_code() != 2)) {
    throw JudgeError(child.exit_code() == 2 && !ran.said.empty()
                         ? ran.said.back()
                         : fmt::format("leaf {} failed: {}", command, *failure));
  }
  return ran;
}

Response with_said(const Ran& ran) {
  Json result = Json::parse(ran.output);
  result["said"] = ran.said;
  return json_response(result);
}

Response download(const std::string& name, std::string bytes, std::vector<std::string> said) {
  // Proxies take only a few kilobytes of headers.
  const auto spelt = [&] { return Json(said).dump(-1, ' ', true, Json::error_handler_t::replace); };
  constexpr std::size_t most_lines = 12;
  constexpr std::size_t longest_header = 3000;
  for (std::size_t kept = most_lines;
       said.size() > most_lines + 1 || spelt().size() > longest_header; --kept) {
    said.resize(std::min(said.size(), kept));
    said.emplace_back("…");
  }
  Response response = file_response(name, std::move(bytes));
  response.headers["Leaf-Said"] = spelt();
  return response;
}

Response zipped_output(const std::string& command, const ContestFolder& folder,
                       std::vector<std::string> arguments) {
  const TemporaryFolder output("desk");
  arguments.push_back("--output=" + output.path().string());
  Ran ran = run_leaf(command, folder, arguments);
  Files files;
  for (const ListedFile& listed : list_files(output.path())) {
    if (const std::string& name = listed.place.own_path; !name.starts_with(".leaf-")) {
      FileSource source(listed.place.file.string());
      files[name] = read_all(source, name, largest_output);
    }
  }
  return download(command + ".zip", zip_bytes(files), std::move(ran.said));
}

}  // namespace

Response run_import(const ContestFolder& folder, const DeskForm& form) {
  if (form.files.empty()) {
    throw JudgeError("expected files to import, found none");
  }
  std::vector<std::string> arguments = {"--json"};
  if (!form.text("entrant").empty()) {
    arguments.push_back("--entrant=" + form.text("entrant"));
  }
  if (form.has("split")) {
    arguments.emplace_back("--split");
  }
  if (!form.text("time").empty()) {
    arguments.push_back("--time=" + form.moment("time"));
  }
  arguments.emplace_back("--");
  arguments.insert(arguments.end(), form.files.begin(), form.files.end());
  return with_said(run_leaf("import", folder, arguments, form.folder->path()));
}

Response run_copies(const ContestFolder& folder, const DeskForm& /*form*/) {
  return with_said(run_leaf("copies", folder, {"--json"}));
}

Response run_score(const ContestFolder& folder, const DeskForm& form) {
  Ran ran = run_leaf("score", folder,
                     {"--all", form.has("semicolons") ? "--format=csv-semicolon" : "--format=csv"});
  return download("marks.csv", std::move(ran.output), std::move(ran.said));
}

Response run_feedback(const ContestFolder& folder, const DeskForm& /*form*/) {
  return zipped_output("feedback", folder, {"--all"});
}

Response run_report(const ContestFolder& folder, const DeskForm& form) {
  return zipped_output("report", folder,
                       form.has("solutions") ? std::vector<std::string>()
                                             : std::vector<std::string>{"--no-solutions"});
}

}  // namespace leaf
