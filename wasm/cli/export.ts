/** `ballast export`. The pages belong to the layer above, which provides the exporter as a bundle. */

export const forms = ['site', 'html', 'scorm'] as const;

export interface ExportOptions {
  out: string;
  lesson?: string[];
  lessons?: string;
  dataPack?: string;
}

export type Exporter = (form: (typeof forms)[number], options: ExportOptions) => Promise<void>;

export const exportLab: Exporter = async (form, options) => {
  const bundle = 'export.js';
  const { exportCourse }: { exportCourse: Exporter } = await import(
    new URL(bundle, import.meta.url).href
  );
  await exportCourse(form, options);
  console.error(`Wrote ${options.out}`);
};
