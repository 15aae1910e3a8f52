import { make, QDoubleSpinBox, QLabel, QSpinBox, QWidget, state, widget } from 'cutelit';

@widget({ layout: 'form' })
export default class Loan extends QWidget {
  amount = state(12000);
  rate = state(4.5);
  years = state(3);

  amountBox = make(QSpinBox, { formLabel: 'Amount', bind: 'amount', range: [1, 1e6] });
  rateBox = make(QDoubleSpinBox, { formLabel: 'Interest', bind: 'rate', suffix: ' %' });
  yearsBox = make(QSpinBox, { formLabel: 'Years', bind: 'years', minimum: 1 });
  owed = make(QLabel, {
    bind: "Owed after {years} {'year' if years == 1 else 'years'}: {total():,.2f}",
  });
  growth = make(QLabel, { bind: 'That is {total() / amount - 1:.0%} more' });

  total(): number {
    return this.amount * (1 + this.rate / 100) ** this.years;
  }
}
