export declare function loadNameTable(): string | undefined;
