#include "model/run/class_null.h"

#include "model/run/scope.h"
#include "model/settings/common_settings.h"

namespace sympatry {

NullKind nullBetweenClasses(const DataSet& data, const Settings& settings) {
    if (data.columns.meaning != ClassMeaning::Species)
        return NullKind::RandomLabelling;
    const std::vector<std::shared_ptr<const Window>> windows =
        poolsPlots(data, settings.scope) ? plotWindowsOf(data, settings.scope)
                                         : std::vector{windowOf(data, settings.scope)};
    const bool canWrap = std::ranges::all_of(
        windows, [](const auto& window) { return window->shape() == Window::Shape::Rectangle; });
    return canWrap ? NullKind::ToroidalShift : NullKind::Thomas;
}

NullKind usualNullBetweenClasses(const DataSet& data, const Settings& settings) {
    return settings[labelStrata].isEmpty() ? nullBetweenClasses(data, settings) : NullKind::RandomLabelling;
}

} // namespace sympatry
