#include "model/data/column_names.h"

#include "model/messages.h"

#include <QRegularExpression>

#include <array>
#include <map>
#include <mutex>

namespace sympatry {
namespace {

struct KnownUnit {
    const char* name;
    const char* spellings;
    /// 0 for what is no length on the ground.
    double metres;
};

constexpr std::array knownUnits{
    KnownUnit{"m", "m|met(er|re)s?", 1},
    KnownUnit{"km", "km|kilomet(er|re)s?", 1000},
    KnownUnit{"dm", "dm|decimet(er|re)s?", 0.1},
    KnownUnit{"cm", "cm|centimet(er|re)s?", 0.01},
    KnownUnit{"mm", "mm|millimet(er|re)s?", 0.001},
    KnownUnit{"µm", "[µμ]m|microns?|micromet(er|re)s?", 1e-6},
    KnownUnit{"um", "um", 1e-6},
    KnownUnit{"ft", "ft|feet|foot", 0.3048},
    KnownUnit{"px", "px|pixels?", 0},
    KnownUnit{"deg", "deg|dd|°|(decimal[ _]?)?degrees?([ _](north|east))?", 0},
};

/// Compiling a pattern takes longer than reading a small file, and every line tried as a header needs them
/// all.
QRegularExpression compiled(std::string_view pattern) {
    static std::mutex mutex;
    static std::map<std::string_view, QRegularExpression> known;
    const std::scoped_lock lock(mutex);
    auto found = known.find(pattern);
    if (found == known.end())
        found = known.emplace(pattern, QRegularExpression::anchoredPattern(toQString(pattern))).first;
    return found->second;
}

QRegularExpressionMatch unitAtEndOf(const QString& name) {
    static const QRegularExpression suffix = [] {
        QStringList spellings;
        for (const KnownUnit& unit : knownUnits)
            spellings << unit.spellings;
        return QRegularExpression(R"([\s_.(\[-]{1,4}()" + spellings.join('|') + R"()[.)\]]*$)");
    }();
    return suffix.match(name.toLower());
}

} // namespace

QString stemOf(const QString& name) {
    QString stem = name.toLower();
    if (const auto unit = unitAtEndOf(name); unit.hasMatch())
        stem.truncate(unit.capturedStart());
    stem.removeIf([](QChar character) { return !character.isLetterOrNumber(); });
    return stem;
}

bool stemIs(const QString& stem, std::string_view pattern) {
    return compiled(pattern).match(stem).hasMatch();
}

std::vector<const Column*> columnsNamed(const Table& table, std::string_view pattern) {
    const QRegularExpression form = compiled(pattern);
    std::vector<const Column*> found;
    for (const Column& column : table.columns)
        if (form.match(stemOf(column.name())).hasMatch())
            found.push_back(&column);
    return found;
}

QString unitCalled(const QString& text) {
    QString bare = text.toLower();
    bare.removeIf([](QChar character) { return QStringView(u"()[]").contains(character); });
    for (const KnownUnit& unit : knownUnits)
        if (stemIs(bare.trimmed(), unit.spellings))
            return unit.name;
    return {};
}

QString unitOf(const Table& table, const QString& column) {
    const auto stated = table.units.find(column);
    return unitCalled(stated == table.units.end() ? unitAtEndOf(column).captured(1) : stated->second);
}

std::optional<double> metresIn(const QString& unit) {
    for (const KnownUnit& known : knownUnits)
        if (unit == known.name && known.metres > 0)
            return known.metres;
    return std::nullopt;
}

} // namespace sympatry
