#include "framework/numeric/block.hpp"

#include <sys/mman.h>

#include <memory>

namespace rhythmlab {
namespace {

/// With ordinary pages, a pass over a million particles spends much of its time translating addresses. A system may
/// refuse the advice, which costs only speed.
void ask_for_huge_pages(void* memory, std::size_t bytes) {
  constexpr std::size_t huge_page = 2 << 20;
  if (std::align(huge_page, huge_page, memory, bytes)) madvise(memory, bytes - bytes % huge_page, MADV_HUGEPAGE);
}

}  // namespace

Block::Block(std::size_t rows, std::size_t size) : rows_(rows), size_(size), packs_(pack_count(size)) {
  lanes_.reserve(rows * packs_);
  ask_for_huge_pages(lanes_.data(), rows * packs_ * sizeof(Lanes));
  lanes_.assign(rows * packs_, Lanes(0.0));
}

}  // namespace rhythmlab
