// What is used of xpath and xmldom. Their own types would declare the browser's globals for all of
// the backend, so tsconfig.json points here instead.

export interface Node {
  appendChild(child: Node): Node;
}

export class DOMImplementation {
  createDocument(
    namespace: null,
    name: null,
  ): Node & {
    createTextNode(text: string): Node;
    createElementNS(
      namespace: string | null,
      name: string,
    ): Node & {
      setAttributeNS(namespace: string | null, name: string, value: string): void;
    };
  };
}

declare const xpath: {
  parse(expression: string): {
    select(options: { node: Node | undefined; namespaces(prefix: string): string }): Node[];
  };
};
export default xpath;
