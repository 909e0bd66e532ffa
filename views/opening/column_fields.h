#pragma once

#include "model/document/opening.h"

#include <QWidget>

class QComboBox;
class QHBoxLayout;

namespace sympatry {

/// Fields that each show and change one part of a choice of columns. They hold no answers of their own.
class ColumnFields : public QWidget {
    Q_OBJECT

public:
    using Change = std::function<void(ColumnChoice&)>;

    void present(const OpeningAnswers& answers);

signals:
    void changeWanted(const sympatry::ColumnFields::Change& change);

protected:
    /// Calls `show` whenever the answers have changed.
    void onPresent(std::function<void(const OpeningAnswers&)> show);

    /// A list of the table's columns, after the entry `none`, for which the name is empty.
    QComboBox* columnBox(const QString& name, const QString& none,
                         std::function<QString(const ColumnChoice&)> get,
                         std::function<void(ColumnChoice&, const QString&)> set);
    /// A list of fixed entries, which `get` and `set` know by their numbers.
    QComboBox* entryBox(const QString& name, const QStringList& entries,
                        std::function<int(const ColumnChoice&)> get,
                        std::function<void(ColumnChoice&, int)> set);

private:
    std::vector<std::function<void(const OpeningAnswers&)>> m_showers;
};

/// Widgets side by side, from the left. A string among them becomes a label.
QHBoxLayout* sentenceOf(std::initializer_list<std::variant<QWidget*, const char*>> parts);

} // namespace sympatry
