#pragma once

#include "engine/habitat/patches.h"
#include "model/run/scope.h"

namespace sympatry {

/// A toroidal shift needs a rectangle, and so takes the largest that the layers cover.
enum class CutShape { Any, Rectangle };

/// Whether some layer lacks data in more of the window than the ragged edge of a raster explains.
bool leaveGap(const Layers& layers, const Window& window, std::span<const Point> points);

/// The points and the ground that have data in every layer. It is `whole` itself if they leave no gap. A
/// class keeps its label, even if it loses every point. Throws InputError if no point is left.
std::shared_ptr<const Scope> cutToLayers(const std::shared_ptr<const Scope>& whole, const Layers& layers,
                                         CutShape shape);

/// What went from a scope that was cut: "12 of 300 points and 8% of the area (800 m²)".
QString lossText(const Scope& cut);

} // namespace sympatry
