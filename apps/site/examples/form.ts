import { check, defineForm, field, optional } from '@typefit/form';

const order = defineForm({
  email: field.email(),
  price: field.number(),
  age: optional(field.number(check.clamp(13, 120))),
});

// This is what someone in Germany typed.
const typed = { email: ' kim@example.com ', price: '1.234,5', age: '' };
const result = order.validate(typed, { locale: 'de' });

if (result.ok) {
  // Hover over `value`. Then take `optional` away, or add a field.
  console.log(result.value);
} else {
  console.log(result.issues);
}

console.log(order.validate({ email: 'kim', price: '' }));
