#pragma once

#include "model/settings/setting.h"

namespace sympatry {

/// The standard deviation of the kernel that smooths a class's density. Analyses share its value, and differ
/// in when they use it.
class BandwidthSetting : public Setting {
public:
    enum class Place { ToolBar, Page };

    BandwidthSetting(bool (*isUsed)(const Settings&), Place place);

    void read(const Flags& flags, const DataSet& data, Settings& settings) const override;
    void store(Archive& archive, Settings& settings) const override;
    void copy(const Settings& from, Settings& to) const override;
    std::vector<Field> fields() const override;

private:
    bool (*m_isUsed)(const Settings&);
};

/// For an analysis that uses it only through the heterogeneous null.
extern const BandwidthSetting bandwidthSetting;

double bandwidthIn(const Settings& settings, const Window& window);

} // namespace sympatry
