#include "judge/system/zip.hpp"

#include <archive.h>
#include <archive_entry.h>

#include <memory>
#include <stdexcept>

#include "judge/system/late_library.hpp"
#include "judge/system/output_folder.hpp"

namespace leaf {
namespace {

LEAF_IMPORT(LEAF_LIBARCHIVE, archive_entry_free);
LEAF_IMPORT(LEAF_LIBARCHIVE, archive_entry_new);
LEAF_IMPORT(LEAF_LIBARCHIVE, archive_entry_set_mode);
LEAF_IMPORT(LEAF_LIBARCHIVE, archive_entry_set_pathname);
LEAF_IMPORT(LEAF_LIBARCHIVE, archive_entry_set_size);
LEAF_IMPORT(LEAF_LIBARCHIVE, archive_write_close);
LEAF_IMPORT(LEAF_LIBARCHIVE, archive_write_data);
LEAF_IMPORT(LEAF_LIBARCHIVE, archive_write_free);
LEAF_IMPORT(LEAF_LIBARCHIVE, archive_write_header);
LEAF_IMPORT(LEAF_LIBARCHIVE, archive_write_new);
LEAF_IMPORT(LEAF_LIBARCHIVE, archive_write_open);
LEAF_IMPORT(LEAF_LIBARCHIVE, archive_write_set_bytes_per_block);
LEAF_IMPORT(LEAF_LIBARCHIVE, archive_write_set_format_zip);
}  // namespace

std::string zip_bytes(const Files& files) {
  std::string bytes;
  const std::unique_ptr<archive, int (*)(archive*)> zip(archive_write_new(), archive_write_free);
  const auto require = [](bool has_succeeded) {
    if (!has_succeeded) {
      throw std::runtime_error("the zip archive could not be made");
    }
  };
  const auto append = [](archive*, void* target, const void* block, std::size_t size) {
    static_cast<std::string*>(target)->append(static_cast<const char*>(block), size);
    return static_cast<la_ssize_t>(size);
  };
  archive_write_set_format_zip(zip.get());
  archive_write_set_bytes_per_block(zip.get(), 0);
  require(archive_write_open(zip.get(), &bytes, nullptr, append, nullptr) == ARCHIVE_OK);
  for (const auto& [path, content] : files) {
    const std::unique_ptr<archive_entry, void (*)(archive_entry*)> entry(archive_entry_new(),
                                                                         archive_entry_free);
    archive_entry_set_pathname(entry.get(), path.c_str());
    archive_entry_set_mode(entry.get(), AE_IFREG | (is_program(content) ? 0755 : 0644));
    archive_entry_set_size(entry.get(), std::ssize(content));
    require(archive_write_header(zip.get(), entry.get()) == ARCHIVE_OK &&
            archive_write_data(zip.get(), content.data(), content.size()) == std::ssize(content));
  }
  require(archive_write_close(zip.get()) == ARCHIVE_OK);
  return bytes;
}

}  // namespace leaf
