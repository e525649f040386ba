#include "judge/server/form_parser.hpp"

#include <microhttpd.h>

#include "judge/system/late_library.hpp"

namespace leaf {
namespace {

LEAF_IMPORT(LEAF_LIBMICROHTTPD, MHD_create_post_processor);
LEAF_IMPORT(LEAF_LIBMICROHTTPD, MHD_destroy_post_processor);
LEAF_IMPORT(LEAF_LIBMICROHTTPD, MHD_post_process);

class FormParser final : public BodyReceiver {
 public:
  FormParser(MHD_Connection* connection, std::unique_ptr<BodyReceiver> parts)
      : parts_(std::move(parts)),
        processor_(MHD_create_post_processor(connection, buffer_size, on_bytes, this),
                   MHD_destroy_post_processor) {
    require(processor_ != nullptr);
  }

  void receive(std::string_view bytes) override {
    require(MHD_post_process(processor_.get(), bytes.data(), bytes.size()) == MHD_YES);
  }

  Response finish() override {
    require(MHD_destroy_post_processor(processor_.release()) == MHD_YES);
    return parts_->finish();
  }

 private:
  static constexpr std::size_t buffer_size = 65536;

  void require(bool is_sound) const {
    if (failure_) {
      std::rethrow_exception(failure_);
    }
    if (!is_sound) {
      throw Refusal(MHD_HTTP_BAD_REQUEST, Text::not_a_form);
    }
  }

  // No exception may pass through the library.
  static MHD_Result on_bytes(void* self, MHD_ValueKind /*kind*/, const char* field,
                             const char* file_name, const char* /*type*/, const char* /*encoding*/,
                             const char* bytes, std::uint64_t offset, std::size_t size) {
    auto& parser = *static_cast<FormParser*>(self);
    try {
      parser.take({field == nullptr ? "" : field,
                   file_name == nullptr ? std::nullopt : std::optional<std::string>(file_name)},
                  offset, {bytes, size});
      return MHD_YES;
    } catch (...) {
      parser.failure_ = std::current_exception();
      return MHD_NO;
    }
  }

  using Names = std::pair<std::string, std::optional<std::string>>;

  // A part's first call may have no bytes, and its second is then at offset 0 too.
  void take(Names names, std::uint64_t offset, std::string_view bytes) {
    if (offset == 0 && (has_bytes_ || names != names_)) {
      parts_->start_part(names.first, names.second);
      names_ = std::move(names);
    }
    has_bytes_ = offset + bytes.size() > 0;
    parts_->receive(bytes);
  }

  std::unique_ptr<BodyReceiver> parts_;
  std::optional<Names> names_;
  bool has_bytes_ = false;
  std::exception_ptr failure_;
  // Last, as destroying it may still call on_bytes().
  std::unique_ptr<MHD_PostProcessor, MHD_Result (*)(MHD_PostProcessor*)> processor_;
};

}  // namespace

std::unique_ptr<BodyReceiver> form_parser(MHD_Connection* connection,
                                          std::unique_ptr<BodyReceiver> parts) {
  return std::make_unique<FormParser>(connection, std::move(parts));
}

}  // namespace leaf
