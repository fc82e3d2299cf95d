#pragma once

#include <cstdint>

#include "framework/numeric/block.hpp"

namespace rhythmlab {

/// Particle i of `to` becomes a copy of particle sources[i] of `from`. It is fastest when neighbours have
/// neighbouring sources.
void gather(const Block& from, std::span<const std::uint32_t> sources, Block& to);

/// The same within one block, for ascending sources, as resampling gives them.
void gather_in_place(Block& particles, std::span<const std::uint32_t> sources);

}  // namespace rhythmlab
