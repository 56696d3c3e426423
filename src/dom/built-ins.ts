// A form's fields hide its own members of the same name, such as `id`, `style` and `children`. These reach past them.

export function builtIn<T extends object, Name extends keyof T>(element: T, name: Name): T[Name] {
  return Reflect.get(Object.getPrototypeOf(element) as T, name, element);
}

export const inlineStyleOf = (element: HTMLElement): CSSStyleDeclaration => builtIn(element, 'style');
