#include "views/opening/column_fields.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>

namespace sympatry {
namespace {

QComboBox* narrowBox(const QString& name) {
    auto* box = new QComboBox;
    box->setAccessibleName(name);
    box->setObjectName(name.toLower());
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->setMinimumContentsLength(9);
    return box;
}

} // namespace

void ColumnFields::present(const OpeningAnswers& answers) {
    for (const auto& show : m_showers)
        show(answers);
}

void ColumnFields::onPresent(std::function<void(const OpeningAnswers&)> show) {
    m_showers.push_back(std::move(show));
}

QComboBox* ColumnFields::columnBox(const QString& name, const QString& none,
                                   std::function<QString(const ColumnChoice&)> get,
                                   std::function<void(ColumnChoice&, const QString&)> set) {
    QComboBox* box = narrowBox(name);
    onPresent(
        [box, none, get = std::move(get), listed = QStringList()](const OpeningAnswers& answers) mutable {
            if (const QStringList names = answers.source->table.columnNames(); names != listed) {
                listed = names;
                box->clear();
                box->addItems(QStringList(none) + names);
            }
            box->setCurrentIndex(static_cast<int>(listed.indexOf(get(answers.columns))) + 1);
            box->setToolTip(box->currentIndex() == 0 ? QString()
                                                     : "<p>" + box->currentText().toHtmlEscaped() + "</p>");
        });
    connect(box, &QComboBox::activated, this, [this, box, set = std::move(set)](int index) {
        const QString column = index == 0 ? QString() : box->currentText();
        emit changeWanted([&](ColumnChoice& columns) { set(columns, column); });
    });
    return box;
}

QComboBox* ColumnFields::entryBox(const QString& name, const QStringList& entries,
                                  std::function<int(const ColumnChoice&)> get,
                                  std::function<void(ColumnChoice&, int)> set) {
    QComboBox* box = narrowBox(name);
    box->addItems(entries);
    box->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    onPresent([box, get = std::move(get)](const OpeningAnswers& answers) {
        box->setCurrentIndex(get(answers.columns));
    });
    connect(box, &QComboBox::activated, this, [this, set = std::move(set)](int index) {
        emit changeWanted([&](ColumnChoice& columns) { set(columns, index); });
    });
    return box;
}

QHBoxLayout* sentenceOf(std::initializer_list<std::variant<QWidget*, const char*>> parts) {
    auto* row = new QHBoxLayout;
    for (const auto& part : parts) {
        const auto* words = std::get_if<const char*>(&part);
        row->addWidget(words ? new QLabel(*words) : std::get<QWidget*>(part));
    }
    row->addStretch();
    return row;
}

} // namespace sympatry
