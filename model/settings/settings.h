#pragma once

#include "engine/geometry/window.h"
#include "engine/nulls/null_model.h"
#include "model/data/table.h"

#include <QStringList>

#include <map>
#include <memory>
#include <optional>

namespace sympatry {

class Setting;
template <class T>
class Option;

/// By the name of the plot.
using PlotWindows = std::map<QString, std::shared_ptr<const Window>>;

/// Which points are analysed, and in what area.
struct ScopeSettings {
    /// In the order of the results. Absent for all of them.
    std::optional<QStringList> classes;
    /// On the map. Null for the points' bounding box.
    std::shared_ptr<const Window> window;
    /// Whether points outside the window are left out, instead of being an error.
    bool clip = false;
    /// For data with plots, in place of the one window. May be null.
    std::shared_ptr<const PlotWindows> plotWindows = {};
    /// Empty for all the plots, pooled.
    QString onlyPlot = {};
    /// Whether default distances stop near where a point has 500 neighbours, as they do in the window.
    bool staysNearby = false;

    bool operator==(const ScopeSettings&) const = default;
};

/// What a habitat model is made of.
struct HabitatChoice {
    /// So that a layer takes part as soon as it is added.
    QStringList unusedLayers;
    bool hasSquares = false;

    bool operator==(const HabitatChoice&) const = default;
};

struct NullSettings {
    NullKind kind = NullKind::RandomLabelling;
    /// Used by NullKind::RestrictionSet, and by NullKind::Marks if set.
    std::shared_ptr<const RowMask> restriction;
    /// Used by NullKind::Heterogeneous. Absent for the default.
    std::optional<double> bandwidth;
    HabitatChoice habitat = {};

    bool isRestricted() const {
        return kind == NullKind::RestrictionSet || (kind == NullKind::Marks && restriction);
    }
    bool operator==(const NullSettings&) const = default;
};

/// Class names. An empty `from` is all points; an empty `to` is `from` again.
struct Focus {
    QString from;
    QString to;

    /// As `to`, it stands for all the other classes together, unless a class has this name.
    static inline const QString rest = "the rest";

    bool isPair() const { return !to.isEmpty() && to != from; }
    /// Whether the class takes part.
    bool includes(const QString& name) const {
        return from.isEmpty() || name == from || name == to || to == rest;
    }
    /// "hickory → maple", "hickory" or "all points".
    QString text() const;
    bool operator==(const Focus&) const = default;
};

/// The values of the options that are not at their default.
class OptionValues {
public:
    /// Null for the default. Throws std::logic_error for an option outside the limit.
    const void* find(const Setting& option) const;
    template <class T>
    void put(const Setting& option, T value) {
        m_values[&option] = {std::make_shared<const T>(std::move(value)), [](const void* a, const void* b) {
                                 return *static_cast<const T*>(a) == *static_cast<const T*>(b);
                             }};
    }
    void reset(const Setting& option) { m_values.erase(&option); }

    /// So that a job cannot read an option whose change would not rerun it.
    void limitTo(std::vector<const Setting*> options) { m_limit = std::move(options); }
    void liftLimit() { m_limit.reset(); }

    bool operator==(const OptionValues& other) const { return m_values == other.m_values; }

private:
    struct Stored {
        std::shared_ptr<const void> value;
        bool (*areEqual)(const void*, const void*);

        bool operator==(const Stored& other) const { return areEqual(value.get(), other.value.get()); }
    };

    std::map<const Setting*, Stored> m_values;
    std::optional<std::vector<const Setting*>> m_limit;
};

/// With the data, this decides every result. The window, the command line and a project all fill one in.
struct Settings {
    ScopeSettings scope;
    NullSettings null;
    Focus focus;
    std::uint64_t seed = 1;
    double alpha = 0.05;
    /// Each analysis declares its own.
    OptionValues options;

    template <class T>
    const T& operator[](const Option<T>& option) const {
        return option.valueIn(*this);
    }
    template <class T>
    Settings& set(const Option<T>& option, std::type_identity_t<T> value) {
        option.putIn(*this, std::move(value));
        return *this;
    }

    /// Options that an analysis has not declared then read as their defaults.
    Settings withoutLimit() const {
        Settings open = *this;
        open.options.liftLimit();
        return open;
    }

    bool operator==(const Settings&) const = default;
};

} // namespace sympatry
