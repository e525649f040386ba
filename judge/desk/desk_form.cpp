#include "judge/desk/desk_form.hpp"

#include <fcntl.h>
#include <fmt/format.h>

#include "judge/base/judge_error.hpp"
#include "judge/base/size_text.hpp"
#include "judge/base/unicode.hpp"
#include "judge/identity/safe_names.hpp"
#include "judge/system/atomic_write.hpp"
#include "judge/system/descriptor.hpp"

namespace leaf {
namespace {

constexpr std::uint64_t most_in_fields = std::uint64_t{1} << 20;
constexpr std::uint64_t most_in_files = std::uint64_t{4} << 30;

class FormReceiver final : public BodyReceiver {
 public:
  FormReceiver(Language language, std::function<Response(const DeskForm&)> act)
      : form_{language}, act_(std::move(act)) {}

  [[nodiscard]] bool takes_a_form() const override { return true; }

  void start_part(const std::string& field, const std::optional<std::string>& file_name) override {
    file_.reset();
    count(in_fields_, field.size() + 1, most_in_fields);
    if (!file_name) {
      field_ = &form_.fields.emplace(field, "")->second;
      return;
    }
    const Path folder = (form_.folder ? *form_.folder : form_.folder.emplace("desk")).path();
    std::string name = safe_file_name(*file_name);
    // A name may say whose the file is, so a second file keeps it too.
    if (entry_type(folder / name) != EntryType::absent) {
      name = fmt::format("({})/{}", form_.files.size() + 1, name);
      create_folders((folder / name).parent_path());
    }
    file_.emplace(folder / form_.files.emplace_back(name), O_WRONLY | O_CREAT | O_EXCL);
  }

  void receive(std::string_view bytes) override {
    if (file_) {
      count(in_files_, bytes.size(), most_in_files);
      file_->write(bytes);
    } else {
      count(in_fields_, bytes.size(), most_in_fields);
      field_->append(bytes);
    }
  }

  Response finish() override {
    file_.reset();
    return act_(form_);
  }

 private:
  static void count(std::uint64_t& total, std::size_t more, std::uint64_t most) {
    if ((total += more) > most) {
      throw JudgeError("expected at most " + describe_size(most) + " at once, found more");
    }
  }

  DeskForm form_;
  std::function<Response(const DeskForm&)> act_;
  // The part that is arriving is one of these two.
  std::optional<Descriptor> file_;
  std::string* field_ = nullptr;
  std::uint64_t in_fields_ = 0;
  std::uint64_t in_files_ = 0;
};

}  // namespace

std::string DeskForm::text(const std::string& field) const {
  const auto found = fields.find(field);
  return found == fields.end() ? "" : found->second;
}

std::vector<std::string> DeskForm::texts(const std::string& field) const {
  std::vector<std::string> found;
  for (auto [at, end] = fields.equal_range(field); at != end; ++at) {
    if (!at->second.empty()) {
      found.push_back(at->second);
    }
  }
  return found;
}

std::string DeskForm::moment(const std::string& field) const {
  const std::optional<TimeZone> zone = has("zone") ? TimeZone::named(text("zone")) : TimeZone();
  if (!zone) {
    throw JudgeError(
        fmt::format("timezone: expected {}, found {}", zone_form, quote(text("zone"))));
  }
  return iso_time(zone->moment_of(text(field), field));
}

std::unique_ptr<BodyReceiver> receive_form(Language language,
                                           std::function<Response(const DeskForm&)> act) {
  return std::make_unique<FormReceiver>(language, std::move(act));
}

}  // namespace leaf
