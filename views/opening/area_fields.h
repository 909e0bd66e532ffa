#pragma once

#include "model/document/opening.h"

#include <QWidget>

#include <array>

class QLabel;
class QRadioButton;
class QStackedWidget;

namespace sympatry {

class NumberField;

/// The shape of the searched area, and under it the numbers of a rectangle or a circle.
class AreaFields : public QWidget {
    Q_OBJECT

public:
    AreaFields();

    void present(const AreaAnswer& answer, const Opening& opening);

signals:
    void chosen(const sympatry::AreaAnswer& answer);
    void fileWanted();
    /// The typed numbers make no area.
    void refused(const QString& message);

private:
    QWidget* rectangleFields();
    QWidget* circleFields();
    NumberField* limitField(const QString& name);
    void takeNumbers();

    /// In the order of PlotShape.
    std::array<QRadioButton*, 3> m_shapes;
    QRadioButton* m_file;
    /// For an area that has none of those shapes, and is shown only once there has been one.
    QRadioButton* m_other;
    AreaAnswer m_otherAnswer;
    QLabel* m_note;
    /// Its pages are the rectangle's numbers, the circle's, and the note.
    QStackedWidget* m_details;
    /// Left, right, bottom, top.
    std::array<NumberField*, 4> m_edges{};
    /// x, y, radius.
    std::array<NumberField*, 3> m_circle{};
};

} // namespace sympatry
