#include "views/panes/follow_up_bar.h"

#include <QBoxLayout>
#include <QPushButton>

namespace sympatry {

FollowUpBar::FollowUpBar(Qt::Orientation orientation) {
    const bool isRow = orientation == Qt::Horizontal;
    auto* buttons = new QBoxLayout(isRow ? QBoxLayout::LeftToRight : QBoxLayout::TopToBottom, this);
    buttons->setContentsMargins({});
    buttons->setSpacing(2);
    setSizePolicy(isRow ? QSizePolicy::Maximum : QSizePolicy::Preferred, QSizePolicy::Fixed);
    hide();
}

void FollowUpBar::offer(std::vector<FollowUp> steps) {
    // The buttons stay while simulations come in, and new ones go last, so that no click is lost or
    // misplaced.
    std::ranges::stable_sort(steps, {}, [this](const FollowUp& step) {
        return std::ranges::find(m_steps, step.text, &FollowUp::text);
    });
    const bool isSame = std::ranges::equal(steps, m_steps, {}, &FollowUp::text, &FollowUp::text);
    m_steps = std::move(steps);
    if (isSame)
        return;
    for (QPushButton* old : findChildren<QPushButton*>()) {
        old->setObjectName({});
        old->hide();
        old->deleteLater();
    }
    for (std::size_t i = 0; const FollowUp& offered : m_steps) {
        auto* button = new QPushButton(offered.text);
        button->setObjectName(button->text().remove('&'));
        button->setToolTip(offered.tip);
        layout()->addWidget(button);
        connect(button, &QPushButton::clicked, this, [this, i] {
            // Taking the step changes the list.
            const FollowUp step = m_steps[i];
            emit chosen(step);
        });
        ++i;
    }
    setVisible(!m_steps.empty());
}

} // namespace sympatry
