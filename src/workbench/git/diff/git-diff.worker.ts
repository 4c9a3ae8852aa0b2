import { serve } from '../../frame/workers';
import { align, findHunks } from './compare';

serve({ align, findHunks });
