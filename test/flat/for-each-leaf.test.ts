import mongoose from 'mongoose';
import { describe, expect, test } from 'vitest';
import { flatten, paths } from 'surepath';
import { errorOf } from '../support/helpers.js';

describe('instances', () => {
  test('one without own keys is kept whole, and one with some is entered', () => {
    const [link, error] = [new URL('https://example.org/'), new Error('x')];
    const coded = Object.assign(new Error('x'), { code: 'E' });
    expect(flatten({ link, error, coded })).toStrictEqual({ link, error, 'coded.code': 'E' });
  });

  test('getters and methods are not listed', () => {
    class Box {
      width = 2;
      get area() {
        return this.width ** 2;
      }
      grow() {
        this.width++;
      }
    }
    expect(paths({ box: new Box() })).toEqual(['box.width']);
  });

  test('one with toJSON is kept whole, and as the root stands for its JSON', () => {
    const Order = mongoose.model(
      'Order',
      new mongoose.Schema({ title: String, lines: [{ sku: String }] }),
    );
    const order = new Order({ title: 'a', lines: [{ sku: 'A1' }] });
    expect(paths(order).sort()).toEqual(['_id', 'lines.0._id', 'lines.0.sku', 'title']);
    expect(paths({ order, lines: order.lines, id: order._id })).toEqual(['order', 'lines.0', 'id']);
    expect(errorOf(() => paths(order._id)).reason).toBe('leaf');
  });

  test('a plain object is entered whatever methods it has, and an array of a class is not', () => {
    class Counted extends Array {
      toJSON() {
        return this.length;
      }
    }
    expect(paths({ own: { n: 1, toJSON: () => 1 }, list: Counted.of(1) })).toEqual([
      'own.n',
      'own.toJSON',
      'list',
    ]);
  });
});
