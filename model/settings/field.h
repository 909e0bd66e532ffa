#pragma once

#include "engine/neighbours/neighbourhood.h"
#include "model/settings/settings.h"

#include <functional>
#include <variant>

namespace sympatry {

struct DataSet;

// What a form needs to know to show a setting, in no widget's terms.

struct ChoiceInput {
    struct Entry {
        QString name;
        /// Where there is little room.
        QString shortName = name;
        QString tip = {};
    };

    std::vector<Entry> entries;
    std::function<std::size_t(const Settings&)> chosen;
    std::function<void(Settings&, std::size_t)> choose;
    /// Empty for an entry that can be chosen.
    std::function<QString(const Settings&, std::size_t)> whyNot = {};
};

struct NumberInput {
    enum class Step { Any, Whole };

    double least;
    double most;
    Step step;
    std::function<double(const Settings&)> value;
    std::function<void(Settings&, double)> set;
    /// Shown in the place of the least value.
    QString leastText = {};
};

struct SwitchInput {
    const Option<bool>* option;
};

struct ColumnInput {
    const Option<QString>* option;
    /// Where not all are offered: those that are, and the one that an empty option stands for.
    QStringList DataSet::* offered = nullptr;
    QString DataSet::* usual = nullptr;
};

struct NeighbourhoodInput {
    const Option<Neighbourhood>* option;
};

struct DistancesInput {
    const Option<std::vector<double>>* option;
    int mostSteps;
    /// Those in use while the option is empty.
    std::vector<double> (*usual)(const DataSet&, const Settings&);
    const char* usualText;
};

/// A length with a slider, and a button that suggests one.
struct ScaleInput {
    struct Scale {
        double least;
        double value;
        double most;
    };

    Scale (*scale)(const DataSet&, const Settings&);
    void (*set)(Settings&, double);
    /// May be slow, and may throw InputError.
    double (*suggest)(const DataSet&, const Settings&);
    const char* suggestionTip;
};

/// Ticks the layers that are used.
struct LayersInput {
    bool offersSquares;
};

/// One of the layers.
struct LayerInput {
    const Option<QString>* option;
};

/// Only a pattern's classes must suit the null model. All but a pair may be all points pooled.
enum class FocusInput { Pattern, Marked, OneClass, Pair };

struct Field {
    /// With & before its shortcut.
    QString label;
    QString tip;
    std::variant<ChoiceInput, NumberInput, SwitchInput, ColumnInput, NeighbourhoodInput, DistancesInput,
                 ScaleInput, LayersInput, LayerInput, FocusInput>
        input;
    /// Without this, always.
    bool (*isShown)(const Settings&) = nullptr;
};

} // namespace sympatry
